"""Conventional, cogeneration and pumped-storage producers: tables 6.1, 6.4 to 6.6, 6.8, 6.24 and 6.30."""
