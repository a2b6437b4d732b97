"""Renewable producers: chapter 6.7, and tables 6.35-1 and 8.1-2."""
