version: 1
title: A correction recomputes the price and is confirmed again
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: no, quattro notti
    expect: {act: confirm_booking, slots: {check_out: 2027-04-16}, says: quattrocentotrentasei euro}
  - say: no, dal tredici
    expect: {act: confirm_booking, slots: {check_in: 2027-04-13, check_out: 2027-04-17}}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {check_in: 2027-04-13, nights: 4}
