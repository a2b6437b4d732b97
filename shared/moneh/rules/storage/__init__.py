"""Grid storage: Standards 85e-85g, 106h-106l and 220f, and tables 6.5-12a and 6.5-14 to 6.5-16."""
