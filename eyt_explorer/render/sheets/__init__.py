"""Printed worksheets and their solutions, for the command `eyt-explorer worksheet`.

worksheet.py   a whole sheet: its heading, rule, worked case and marks
tasks.py       the question and the answer of each kind of task
pictures.py    their tableaux, grids and blanks
handout.py     how that is laid out on A4 pages, or written as LaTeX
"""
