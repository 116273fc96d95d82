version: 1
title: A doubtful name is read back, then spelled in towns
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una singola per domani, una notte, senza colazione
    expect: {act: ask_name}
  - hypotheses: [{text: Meri, confidence: 0.4}]
    expect: {act: check_name}
  - say: no
    expect: {act: ask_spelling, expects: name}
  - say: N come Napoli, Empoli, Roma, Imola
    expect: {act: confirm_booking, slots: {name: Neri}}
