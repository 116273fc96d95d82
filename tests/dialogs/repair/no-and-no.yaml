version: 1
title: The values are dropped only at the third no
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: no
    expect: {act: ask_correction}
  - say: no, non va bene
    expect: {act: ask_correction, slots: {nights: 3}}
  - say: no
    expect: {act: abandoned, slots: {nights: null}}
expect_bookings: []
