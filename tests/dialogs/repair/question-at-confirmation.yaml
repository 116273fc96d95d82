version: 1
title: After a question the same booking is confirmed
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: a che ora è il check-in?
    expect: {act: confirm_booking, says: quattordici}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {nights: 3}
