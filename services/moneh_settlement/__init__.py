"""Settlement: gathers every service's charges into statements."""
