"""Pictures of this package's objects.

Each picture is laid out once, as a scene: a list of rectangles, circles, lines and texts. A back
end then writes the scene as SVG, TikZ or matplotlib artists.

draw.py     the public `draw`, which chooses the picture for an object
kit/        scenes, layout, axes, colours and the back ends; it knows no physics
tableaux/   tableaux, extended tableaux and the calculation of m
sectors/    the list of sectors, branching graphs and tallies
physics/    states, energy levels and structure factors
sheets/     printed worksheets
plots.py    the charts again, in the data coordinates of a user's matplotlib axes
"""
