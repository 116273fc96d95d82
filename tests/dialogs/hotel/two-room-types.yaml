version: 1
title: Two types of room take two bookings
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia e una singola per domani
    expect: {act: check_values, says: un solo tipo}
  - say: sì
    expect: {act: ask_nights, slots: {room_type: double}}
