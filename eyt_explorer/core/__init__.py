"""The mathematics: exact, immutable, and built on the standard library and numpy alone."""
