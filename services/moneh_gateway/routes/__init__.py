"""The HTTP routes. Each module here has a `router`, and all of them are served."""
