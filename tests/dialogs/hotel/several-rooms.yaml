version: 1
title: Two rooms in one booking
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: due doppie per quattro persone dal dodici aprile per due notti con colazione a nome Greco
    expect: {act: confirm_booking, says: due matrimoniali}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {rooms: 2, adults: 4, total: 436}
