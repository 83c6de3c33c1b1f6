"""Turning a scene into SVG, matplotlib artists or TikZ."""
