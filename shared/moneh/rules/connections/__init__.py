"""Chapter 4: connections to the grid, and works at a customer's expense."""
