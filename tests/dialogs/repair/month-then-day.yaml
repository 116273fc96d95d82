version: 1
title: A month said alone gives its day a home
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: vorrei una doppia
    expect: {act: ask_check_in}
  - say: a giugno
    expect: {act: ask_check_in, says: giorno preciso}
  - say: il dieci
    expect: {act: ask_nights, slots: {check_in: 2027-06-10}}
