version: 1
title: A late cancellation is warned about, and a no keeps the booking
now: 2027-04-11T18:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei cancellare la prenotazione 482913 a nome Rossi
    expect: {act: confirm_cancellation, says: termine}
  - say: no
    expect: {says: resta com'era}
expect_bookings:
  - {status: confirmed}
