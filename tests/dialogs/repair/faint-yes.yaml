version: 1
title: A yes that was barely heard is asked for again
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - hypotheses: [{text: sì, confidence: 0.45}, {text: no, confidence: 0.4}]
    expect: {act: confirm_booking}
  - say: sì
    expect: {act: booked}
