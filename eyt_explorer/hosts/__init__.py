"""Where the page and the pictures live: Jupyter's widget and display, and the launcher."""
