version: 1
title: A departure that was said stays when the arrival moves
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici al quindici aprile
    expect: {slots: {nights: 3}}
  - say: anzi, arrivo il tredici aprile
    expect: {slots: {check_out: 2027-04-15, nights: 2}}
  - say: anzi, arrivo il venti aprile
    expect: {act: ask_nights, slots: {check_out: null}}
