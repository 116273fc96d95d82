version: 1
title: A wrong code can be put right on the keypad
now: 2027-03-10T09:00
hotel: demo
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: vorrei cancellare la prenotazione 482914 a nome Rossi
    expect: {act: ask_booking_code, says: Non trovo}
  - dtmf: "482913"
    expect: {act: confirm_cancellation}
