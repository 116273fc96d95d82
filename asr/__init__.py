"""Audio in, hypotheses out."""
