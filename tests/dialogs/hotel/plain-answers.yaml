version: 1
title: One plain answer to each question
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: vorrei prenotare una camera
    expect: {act: ask_check_in, expects: check_in}
  - say: dodici aprile
    expect: {act: ask_nights, says: lunedì dodici aprile}
  - say: tre
    expect: {act: ask_adults, slots: {nights: 3, check_out: 2027-04-15}}
  - say: due
    expect: {act: ask_room_type}
  - say: doppia
    expect: {act: ask_breakfast}
  - say: sì
    expect: {act: ask_name}
  - say: Rossi
    expect: {act: confirm_booking, expects: confirmation, says: trecentoventisette euro}
  - say: sì
    expect: {act: booked, result: {booking: {code: 985440}}, says: "nove, otto, cinque, quattro, quattro, zero"}
  - say: no grazie
    expect: {act: goodbye, done: true}
expect_bookings:
  - {name: Rossi, check_in: 2027-04-12, check_out: 2027-04-15, room_type: double, adults: 2, total: 327}
