"""The explorer: one observable state, the panels that follow it, and the widget that shows them."""
