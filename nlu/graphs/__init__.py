"""From hypotheses to a word graph, a concept graph and the best concept sequences."""
