version: 1
title: Values come in any order, several at once
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: a nome Bianchi, senza colazione
    expect: {act: ask_check_in}
  - say: siamo due adulti e due bambini, una familiare
    expect: {act: ask_check_in}
  - say: dall'otto all'undici maggio
    expect: {act: confirm_booking, says: [due adulti e due bambini, tre notti]}
  - say: confermo
    expect: {act: booked}
expect_bookings:
  - {name: Bianchi, room_type: family, adults: 2, children: 2, total: 435}
