"""Fixed fees of producers (7.6, 7.7), black start (8.2), pollution and fuel saving (11), and breaches (12)."""
