"""Hypotheses in, frame out."""
