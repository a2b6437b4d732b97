"""Net metering: the decision of 2012, and tables 5.8-1 and 6.7-26."""
