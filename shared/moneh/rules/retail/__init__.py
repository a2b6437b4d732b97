"""Chapter 5: what a consumer pays the utility."""
