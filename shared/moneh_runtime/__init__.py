"""How any service runs: on Kafka with Redis, or embedded. See docs/architecture.md."""
