version: 1
title: The return journey
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Milano a Venezia sabato alle nove con ritorno domenica
    expect: {act: journeys, says: ritorno}
  - say: sì
    expect: {act: ask_depart_after}
  - say: alle sei di sera
    expect: {act: journeys, slots: {origin: Venezia, destination: Milano, date: 2027-03-14}}
