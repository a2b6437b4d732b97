"""Israel's electricity tariffs as pure functions over dated, cited data. See docs/python-api.md."""
