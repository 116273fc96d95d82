"""PocketSphinx as a second engine, and the training of a model for it."""
