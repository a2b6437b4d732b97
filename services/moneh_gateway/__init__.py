"""The gateway: events and files in over HTTP, statements out."""
