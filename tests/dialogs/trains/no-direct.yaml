version: 1
title: With no direct train, one with changes is offered
now: 2027-03-10T09:00
timetable: demo
turns:
  - say: un treno diretto da Torino a Lecce domani alle sette
    expect: {act: no_trains, expects: confirmation, result: {journeys: []}}
  - say: sì
    expect: {act: journeys, says: cambio}
  - say: dove si cambia
    expect: {says: Si cambia a}
