"""The regulations as pure functions, one folder for each scheme."""
