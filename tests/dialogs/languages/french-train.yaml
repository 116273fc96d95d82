version: 1
title: A train asked for in spoken French, in a synthetic voice
now: 2027-03-10T09:00
hotel: demo
timetable: demo
language: fr
turns:
  - audio: clips/fr-train.flac
    said: Je cherche un train de Milan à Venise demain à huit heures moins le quart.
    expect: {act: journeys, slots: {origin: Milano, destination: Venezia, date: 2027-03-11, depart_after: "07:45"}, says: jeudi onze mars}
  - audio: clips/fr-duration.flac
    said: Combien de temps dure le trajet ?
    expect: {intent: find_train, says: le trajet dure}
