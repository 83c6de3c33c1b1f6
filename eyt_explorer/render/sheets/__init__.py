"""Printed sheets: worksheets and their solutions, as PDF pages or as LaTeX."""
