"""Pictures of whole sectors: their list, their branching graphs and their tallies."""
