"""Core objects as pictures and LaTeX. Each is laid out once, as a `Scene` of plain geometry."""
