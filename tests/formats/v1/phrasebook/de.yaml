version: 1
sentences:
  too_many_nights: "Höchstens {nights:nights}."
wordings:
  nights: {1: eine Nacht, other: "{it} Nächte"}
joiners:
  and: [", ", " und "]
