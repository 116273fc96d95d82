version: 1
title: A room that is too small brings the nearest that fits
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per tre persone dal dodici aprile per due notti
    expect: {act: offer_room, says: una tripla}
  - say: no
    expect: {act: offer_room, says: due matrimoniali}
  - say: sì
    expect: {act: ask_breakfast, slots: {room_type: double, rooms: 2}}
