version: 1
title: A bare day of departure falls after the arrival
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal ventotto aprile
    expect: {act: ask_nights}
  - say: fino al due
    expect: {slots: {check_out: 2027-05-02, nights: 4}}
