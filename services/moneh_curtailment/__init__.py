"""Curtailment: follows each call to shed load, from the notice to the year-end payment."""
