version: 1
title: A restart forgets the values
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: ricominciamo
    expect: {act: ask_request, slots: {check_in: null, name: null}}
  - say: sì
    expect: {act: ask_request_again}
expect_bookings: []
