version: 1
title: The 24:40 of the 10th, asked for at 23:50
now: 2027-03-10T23:50
timetable: feed
turns:
  - say: il prossimo treno da Milano a Monza
    expect: {act: journeys, says: [giovedì undici marzo, a mezzanotte e quaranta, all'una]}
