version: 1
title: The first and the last of a day
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: il primo treno da Milano a Bologna domani
    expect: {act: journeys, result: {journeys: [{}]}}
  - say: e l'ultimo treno?
    expect: {act: journeys, says: ventitré}
