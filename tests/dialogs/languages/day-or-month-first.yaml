version: 1
title: An English 3/4 is asked about
now: 2027-03-10T09:00
hotel: demo
timetable: demo
language: en
turns:
  - say: a single room on 3/4
    expect: {slots: {room_type: single, check_in: null}, says: [the fourth of March, the third of April]}
  - say: the third of April
    expect: {act: ask_nights, slots: {check_in: 2027-04-03}}
