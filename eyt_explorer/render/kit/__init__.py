"""The drawing kit: the general tools with which every picture is made.

scene.py     a scene, which is a picture as plain geometry
layout.py    rows, columns and tables of scenes
axes.py      ticks and axes for charts
palette.py   the colours
backends/    writing a scene as SVG, TikZ or matplotlib artists
picture.py   the finished picture that a user gets
"""
