"""Made-up sites for `moneh demo`. Each module here has `events()`, and all of them are settled together."""
