version: 1
title: A bare no asks what is wrong
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: no
    expect: {act: ask_correction}
  - say: le notti
    expect: {act: ask_nights}
  - say: due
    expect: {act: confirm_booking, slots: {nights: 2}}
