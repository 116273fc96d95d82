version: 1
title: A value that is ruled out is asked for again
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: non la doppia
    expect: {act: ask_room_type, slots: {room_type: null}}
  - say: letti separati
    expect: {act: confirm_booking, slots: {room_type: twin}}
