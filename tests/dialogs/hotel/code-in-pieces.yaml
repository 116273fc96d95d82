version: 1
title: A code said in two breaths
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei cancellare la prenotazione
    expect: {act: ask_booking_code}
  - say: quattro otto due
    expect: {act: ask_rest_of_code, expects: booking_code}
  - say: nove uno tre
    expect: {act: check_values, says: "quattro, otto, due, nove, uno, tre"}
  - say: sì
    expect: {act: ask_surname}
