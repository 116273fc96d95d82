version: 1
title: A denied value gives way to the next hypothesis
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - hypotheses: [{text: tre notti, confidence: 0.46}, {text: tredici notti, confidence: 0.44}]
    expect: {says: tre notti}
  - say: no
    expect: {act: check_values, says: tredici notti}
  - say: sì
    expect: {act: ask_adults, slots: {nights: 13}}
