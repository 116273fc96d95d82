version: 1
title: A past date is explained
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: vorrei una camera dal tre marzo duemilaventisette
    expect: {act: ask_check_in, slots: {check_in: null}, says: già passata}
