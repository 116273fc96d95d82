"""Sentence in, audio out."""
