version: 1
title: Only the corrected value counts
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici, anzi dal tredici
    expect: {act: ask_nights, slots: {room_type: double, check_in: 2027-03-13}}
