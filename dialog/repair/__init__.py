"""Keeping a call on course, whatever its task."""
