version: 1
title: A yes over a read-back that was cut short confirms nothing
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: sì
    interrupted: true
    expect: {act: confirm_booking, says: trecentoventisette euro}
  - say: sì
    expect: {act: booked}
  - say: grazie, arrivederci
    interrupted: true
    expect: {done: true, says: codice}
expect_bookings:
  - {name: Rossi}
