"""Hosts: the environments that show the pictures and the explorer.

display.py, bundles.py   how a notebook shows this package's objects
screen.py, explorer.py   the explorer as a Jupyter widget
launch.py, course.py     starting JupyterLab or Voilà, and copying the course's notebooks
files.py                 writing a command's files without losing the user's edits
website/                 the static website, which runs Python in the browser
"""
