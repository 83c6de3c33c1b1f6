"""The static site: its builder, and the host that runs in the browser."""
