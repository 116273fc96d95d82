"""From phone scores to words: a beam search through the grammar's lexicon and language model."""
