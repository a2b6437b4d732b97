"""Load shedding and outages: Standards 47a, 43 and 42, and chapter 9 of the tariff book."""
