"""The pictures of the course's figures to touch. Each file draws one figure, as scenes.

Every scene is at most `WIDTH` pixels wide and has no text under 11 pixels, so that it fits a phone
without shrinking. widgets/panels/lessons/ makes the figures respond.
"""

WIDTH = 340
