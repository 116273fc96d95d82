version: 1
title: An ambiguous name is asked about
now: 2027-03-10T09:00
timetable: feed
turns:
  - say: un treno da Milano a Cesano domani alle sette
    expect: {act: ask_which_place, expects: destination, says: Cesano Boscone o Cesano Maderno}
  - say: il secondo
    expect: {act: journeys, says: [Milano Centrale, Cesano Maderno], never_says: dimostrativo}
  - say: quanto costa
    expect: {says: non riporta i prezzi}
