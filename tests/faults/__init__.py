"""Real Kafka, Redis and workers under load, and what may go wrong with them."""
