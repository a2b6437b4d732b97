"""Rating: keeps every site's terms and readings, and turns them into charges."""
