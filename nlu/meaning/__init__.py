"""From a sequence of concepts to a frame."""
