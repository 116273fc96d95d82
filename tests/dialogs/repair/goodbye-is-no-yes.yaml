version: 1
title: A goodbye is not a yes
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: arrivederci
    expect: {done: true, says: Non ho prenotato nulla}
expect_bookings: []
