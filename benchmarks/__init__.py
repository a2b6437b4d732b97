"""Benchmarks. Each module's `measure()` runs the product beside its baseline, and returns figures by name."""
