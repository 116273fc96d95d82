version: 1
title: A denied value is not offered again when it is heard again
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - hypotheses: [{text: sei notti, confidence: 0.3}]
    expect: {act: check_values, slots: {nights: null}}
  - say: no
    expect: {act: ask_nights}
  - hypotheses: [{text: sei notti, confidence: 0.5}, {text: sette notti, confidence: 0.4}]
    expect: {says: sette notti, never_says: sei notti}
