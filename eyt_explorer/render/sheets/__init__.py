"""Printed worksheets and their solutions, for the command `eyt-explorer worksheet`.

worksheet.py   what a sheet says and shows
handout.py     how that is laid out on A4 pages, or written as LaTeX
"""
