version: 1
title: A caller who insists on a place frees it from the other end
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno da Verona domani alle nove
    expect: {act: ask_destination}
  - say: Verona
    expect: {act: ask_destination, says: stesso posto}
  - say: vado a Verona
    expect: {act: ask_origin, slots: {origin: null, destination: Verona}}
