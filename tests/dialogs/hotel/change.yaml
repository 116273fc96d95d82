version: 1
title: A change needs code and surname, and keeps the code
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei modificare la prenotazione
    expect: {act: ask_booking_code}
  - say: quattro otto due nove uno tre
    expect: {act: ask_surname, never_says: [Rossi, aprile], slots: {check_in: null}}
  - say: Rossi
    expect: {act: ask_change, says: dodici}
  - say: quattro notti
    expect: {act: confirm_change, says: quattrocentotrentasei euro}
  - say: sì
    expect: {act: changed}
expect_bookings:
  - {code: 482913, name: Mario Rossi, check_out: 2027-04-16, total: 436}
