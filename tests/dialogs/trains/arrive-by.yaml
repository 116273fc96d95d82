version: 1
title: Arriving by a time
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: devo arrivare a Roma da Milano domani entro le tredici
    expect: {act: journeys, says: alle nove}
