"""Power plants, settled from the same declarations, plans and readings as batteries."""
