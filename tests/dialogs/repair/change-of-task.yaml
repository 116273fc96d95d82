version: 1
title: A train question in the middle of a booking
now: 2027-03-10T09:00
hotel: demo
timetable: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: mi dice un treno da Milano a Roma domani alle nove
    expect: {act: journeys, task: trains, expects: confirmation}
  - say: sì
    expect: {act: ask_nights, task: hotel, slots: {check_in: 2027-04-12}}
