"""The made-up market of `moneh demo --live`, and the clock that feeds it to the services."""
