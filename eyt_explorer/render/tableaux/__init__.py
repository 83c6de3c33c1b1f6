"""Pictures of tableaux and their extensions, and of the calculation of m."""
