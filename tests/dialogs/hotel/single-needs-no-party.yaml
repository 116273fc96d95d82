version: 1
title: Nobody is asked how many sleep in a single
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una singola per domani, una notte
    expect: {act: ask_breakfast}
  - say: no
    expect: {act: ask_name}
  - say: Ferrari
    expect: {act: confirm_booking, says: [una persona, una notte]}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {room_type: single, adults: 1, total: 65}
