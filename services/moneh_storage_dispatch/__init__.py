"""Storage dispatch: keeps each battery's declarations, plans and readings, and turns them into charges."""
