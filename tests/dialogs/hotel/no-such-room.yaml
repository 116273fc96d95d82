version: 1
title: A type that the hotel lacks
now: 2027-03-10T09:00
hotel: small.hotel.yaml
turns:
  - say: vorrei una suite
    expect: {slots: {room_type: null}, says: una matrimoniale o una tripla}
