version: 1
title: A corrected place searches again
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Milano a Roma domani alle nove
    expect: {act: journeys}
  - say: no, da Torino
    expect: {act: journeys, slots: {origin: Torino, destination: Roma, depart_after: "09:00"}}
