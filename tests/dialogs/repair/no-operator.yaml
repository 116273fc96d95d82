version: 1
title: With no operator the caller is told so, and can go on
now: 2027-03-10T09:00
hotel: ../hotel/small.hotel.yaml
turns:
  - say: vorrei parlare con un operatore
    expect: {done: false, transfer: false, says: "zero, uno, sei, cinque"}
