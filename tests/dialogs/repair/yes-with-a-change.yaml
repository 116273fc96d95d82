version: 1
title: A yes that changes something is not yet a yes
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: sì, però senza colazione
    expect: {act: confirm_booking, says: duecentosettanta euro}
  - event: hangup
    expect: {done: true}
expect_bookings: []
