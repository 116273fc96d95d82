version: 1
classes:
  wine:
    nouns: [il vino/i vini]
    patterns:
      - "{bicchiere,bottiglia} di X"
  place:
    patterns:
      - "funicolare per X"
      - "a metà strada tra X e"
