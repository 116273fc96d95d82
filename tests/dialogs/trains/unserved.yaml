version: 1
title: An unserved town is named
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Milano a Sondrio
    expect: {act: ask_destination, says: Sondrio non è tra le località servite}
  - say: a Torino
    expect: {slots: {destination: Torino}}
