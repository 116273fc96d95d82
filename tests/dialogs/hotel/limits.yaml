version: 1
title: Too far ahead and too long
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: vorrei una camera dal dodici aprile duemilatrenta
    expect: {act: ask_check_in, says: fino a}
  - say: domani per quaranta notti
    expect: {act: ask_nights, says: al massimo trenta notti}
