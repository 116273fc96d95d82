version: 1
title: A train asked for in spoken English, in a synthetic voice
now: 2027-03-10T09:00
hotel: demo
timetable: demo
language: en
turns:
  - audio: clips/en-train.flac
    said: I need a train from Milan to Florence tomorrow at half past eight.
    expect: {act: journeys, slots: {origin: Milano, destination: Firenze, date: 2027-03-11, depart_after: "08:30"}, says: Thursday the eleventh of March}
  - audio: clips/en-duration.flac
    said: How long does it take?
    expect: {intent: find_train, says: the journey takes}
