version: 1
title: Three wrong tries end the call, and a restart buys no more
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei cancellare la prenotazione 482913 a nome Mario
    expect: {act: ask_booking_code, never_says: [Rossi, aprile]}
  - say: il cognome è Verdi
    expect: {act: ask_booking_code, never_says: [Rossi, aprile]}
  - say: ricominciamo
    expect: {act: ask_request}
  - say: vorrei cancellare la prenotazione 482913 a nome Russo
    expect: {done: true, never_says: [Rossi, aprile]}
expect_bookings:
  - {status: confirmed}
