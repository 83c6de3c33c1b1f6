"""The routes to a tally, and the other counts made without listing tableaux."""
