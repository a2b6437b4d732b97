"""What rating does beyond the retail lines. Each module here has a `SCHEME`, and all of them apply."""
