version: 1
title: Places and times on the keypad
now: 2027-03-10T09:00
timetable: demo
turns:
  - dtmf: "4"
    expect: {act: ask_origin}
  - dtmf: "645266#"
    expect: {act: check_values, says: Milano}
  - dtmf: "1"
    expect: {act: ask_destination}
  - say: Roma
    expect: {act: ask_date}
  - dtmf: "1103"
    expect: {act: ask_depart_after}
  - dtmf: "0930"
    expect: {act: journeys, slots: {date: 2027-03-11, depart_after: "09:30"}}
