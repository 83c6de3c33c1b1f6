"""The explorer: one observable state, and the page of panels that follows it. No Jupyter here."""
