"""Calls in other languages: which are supported, and hearing the one that is spoken."""
