version: 1
title: A refused correction keeps the earlier value
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: anzi, il trentuno aprile
    expect: {act: ask_nights, slots: {check_in: 2027-04-12}, says: non esiste}
