version: 1
title: Only what is missing is asked
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: vorrei un treno
    expect: {act: ask_origin}
  - say: Milano
    expect: {act: ask_destination}
  - say: Firenze
    expect: {act: ask_date}
  - say: venerdì
    expect: {act: ask_depart_after}
  - say: alle otto
    expect: {act: journeys, slots: {destination: Firenze, date: 2027-03-12}}
