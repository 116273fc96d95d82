version: 1
title: Closed days are not sold
now: 2027-03-10T09:00
hotel: small.hotel.yaml
turns:
  - say: una doppia per due persone dal ventinove novembre per due notti
    expect: {act: offer_dates, says: primo dicembre}
  - say: no
    expect: {act: ask_check_in, slots: {check_in: null}}
