version: 1
title: The demo timetable says that it is one
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Milano a Torino domani alle nove
    expect: {act: journeys, says: [dimostrativo, giovedì undici marzo], result: {journeys: [{changes: 0}, {changes: 0}]}}
