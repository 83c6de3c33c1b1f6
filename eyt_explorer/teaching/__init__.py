"""Exercises on extended Young tableaux, and the checking of a student's work. Nothing here draws.

- `board` judges each move of a student who slides the boxes of a tableau.
- `questions` asks for the numbers that lead from the extension to the momentum.
- `tasks` has the kinds of task on a printed worksheet, and `exercises` chooses their tableaux.
"""
