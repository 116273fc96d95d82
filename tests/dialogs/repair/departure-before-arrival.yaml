version: 1
title: A departure before the arrival is explained
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: fino al dieci aprile
    expect: {slots: {check_in: 2027-04-12, check_out: null}, says: dopo l'arrivo}
