version: 1
title: The minimum stay is explained and offered
now: 2027-03-10T09:00
hotel: small.hotel.yaml
turns:
  - say: una doppia per due persone il dieci agosto per una notte
    expect: {act: offer_nights, says: minimo è di tre notti}
  - say: sì
    expect: {act: ask_name, slots: {nights: 3}}
