version: 1
title: Failures end with the operator when there is one
now: 2027-03-10T09:00
hotel: demo
operator: true
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: bla bla
    expect: {says: Per quante notti}
  - say: bla bla
    expect: {says: solo il numero}
  - say: bla bla
    expect: {says: [digiti, prema zero]}
  - dtmf: "0"
    expect: {act: transfer, transfer: true, done: true}
