version: 1
title: A yes with a likely no behind it books nothing
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {result: null}
  - hypotheses: [{text: sì va benissimo, confidence: 0.58}, {text: così non va, confidence: 0.37}]
    expect: {result: null}
expect_bookings: []
