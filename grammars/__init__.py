"""The Italian language: grammars, morphology, pronunciation, numbers and word graphs."""
