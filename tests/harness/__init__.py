"""What the tests share: made-up events, the acceptance cases, and running systems."""
