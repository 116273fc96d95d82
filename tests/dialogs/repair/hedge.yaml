version: 1
title: A hedge is not a yes
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: forse
    expect: {act: confirm_booking}
  - say: sì, ma aspetti un attimo
    expect: {act: confirm_booking}
  - event: hangup
    expect: {done: true}
expect_bookings: []
