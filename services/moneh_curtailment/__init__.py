"""The curtailment service."""
