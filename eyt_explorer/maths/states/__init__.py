"""The states behind the counts. Nothing here uses the tableau rule for m."""
