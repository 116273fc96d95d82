"""Frame in, act and sentence out."""
