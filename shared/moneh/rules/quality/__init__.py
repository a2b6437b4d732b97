"""Whether readings can be believed, and what stands in for those that are missing."""
