version: 1
title: A cancellation is read back first
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: devo disdire, codice 482913, sono Rossi
    expect: {act: confirm_cancellation, never_says: termine}
  - say: sì
    expect: {act: cancelled, result: {booking: {status: cancelled}}}
expect_bookings:
  - {status: cancelled}
