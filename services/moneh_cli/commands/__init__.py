"""One module for each command, named for it, with a `command` that is a function or a `Typer`."""
