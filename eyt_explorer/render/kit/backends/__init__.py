"""The back ends. Each writes a scene (plain geometry; see ../scene.py) in one format.

svg.py       SVG for files and notebooks
live.py      clickable SVG for the explorer
artists.py   matplotlib artists, for PNG, PDF and a user's own axes
tikz.py      TikZ for LaTeX
"""
