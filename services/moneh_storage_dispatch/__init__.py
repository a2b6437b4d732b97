"""The storage-dispatch service."""
