version: 1
title: Silence brings a simpler question, the keypad, then a polite end
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - event: silence
    expect: {act: ask_nights, says: solo il numero}
  - event: silence
    expect: {act: ask_nights, says: digiti}
  - event: silence
    expect: {act: give_up, done: true, transfer: false, says: Non ho prenotato nulla}
expect_bookings: []
