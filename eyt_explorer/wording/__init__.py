"""Numbers, shapes and tables as text, for labels and messages."""
