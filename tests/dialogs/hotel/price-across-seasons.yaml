version: 1
title: Each night has its own price, to the cent
now: 2027-03-10T09:00
hotel: small.hotel.yaml
turns:
  - say: una doppia per due persone dal trenta luglio per tre notti a nome Conti
    expect: {act: confirm_booking, says: [con colazione, duecentoquaranta euro e quaranta centesimi]}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {total: 240.40}
