version: 1
title: A whole booking on the keypad
now: 2027-03-10T09:00
hotel: demo
turns:
  - dtmf: "1"
    expect: {act: ask_check_in}
  - dtmf: "3104"
    expect: {act: ask_check_in, says: non esiste}
  - dtmf: "1204"
    expect: {act: ask_nights}
  - dtmf: "3#"
    expect: {act: ask_adults}
  - dtmf: "2#"
    expect: {act: ask_room_type}
  - dtmf: "3"
    expect: {act: ask_breakfast}
  - dtmf: "2"
    expect: {act: ask_name}
  - dtmf: "62327343#"
    expect: {act: confirm_booking}
  - dtmf: "1"
    expect: {act: booked}
expect_bookings:
  - {name: Neri, check_in: 2027-04-12, nights: 3, room_type: twin, breakfast: false}
