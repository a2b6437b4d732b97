"""What a private supplier pays the system operator for its customers, and how a basic meter is settled."""
