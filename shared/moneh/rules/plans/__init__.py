"""Suppliers' retail plans. They are not regulated, so they are the user's own data."""
