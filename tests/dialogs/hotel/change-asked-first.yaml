version: 1
title: A change asked for at once is read against the booking
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei spostare la mia prenotazione al quattordici
    expect: {act: ask_booking_code}
  - say: 482913
    expect: {act: ask_surname}
  - say: Rossi Mario
    expect: {act: confirm_change, slots: {check_in: 2027-04-14, nights: 3}}
  - say: sì
    expect: {act: changed}
expect_bookings:
  - {check_in: 2027-04-14, check_out: 2027-04-17}
