version: 1
title: A booking just made is changed without its code
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: sì
    expect: {act: booked}
  - say: anzi, una notte in più
    expect: {act: confirm_change, slots: {nights: 4}}
  - say: sì
    expect: {act: changed}
  - say: qual è il codice
    expect: {says: "nove, otto, cinque"}
expect_bookings:
  - {nights: 4}
