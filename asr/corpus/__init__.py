"""Turns an audiobook and its text into a speech corpus."""
