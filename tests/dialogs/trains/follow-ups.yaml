version: 1
title: Questions about the trains just told
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Milano a Roma domani alle nove
    expect: {act: journeys}
  - say: il secondo
    expect: {act: journey_details, says: alle dieci}
  - say: quanto dura
    expect: {says: [delle dieci, tre ore e dieci minuti]}
  - say: quanto costa in prima classe
    expect: {says: [prima classe, euro]}
  - say: il successivo
    expect: {act: journeys, says: alle undici}
  - say: il precedente
    expect: {act: journeys, says: alle dieci}
