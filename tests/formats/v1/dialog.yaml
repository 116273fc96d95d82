version: 1
title: Every kind of turn that the first format has, but audio
now: 2027-03-10T09:00
task: hotel
language: it
hotel: demo
timetable: demo
operator: true
bookings:
  - {code: 482913, name: Paolo Bianchi, check_in: 2027-05-01, check_out: 2027-05-03, room_type: suite}
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights, expects: nights, slots: {room_type: double, nights: null}}
  - event: silence
    expect: {intent: no_input, done: false}
  - dtmf: "3#"
    expect: {slots: {nights: 3}}
  - hypotheses: [{text: due persone, confidence: 0.95}]
    interrupted: true
    expect: {slots: {adults: 2}, never_says: Bianchi}
  - event: hangup
    expect: {done: true}
expect_bookings:
  - {code: 482913, status: confirmed}
