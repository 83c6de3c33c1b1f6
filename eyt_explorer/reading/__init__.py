"""The one reader of input, shared by the library, the explorer and the command line."""
