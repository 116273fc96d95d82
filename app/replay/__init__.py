"""Recorded dialogs as regression tests."""
