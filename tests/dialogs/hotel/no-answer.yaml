version: 1
title: What the owner did not write is not invented
now: 2027-03-10T09:00
hotel: small.hotel.yaml
turns:
  - say: c'è il parcheggio
    expect: {says: non lo so}
  - say: accettate animali
    expect: {says: Non accettiamo animali.}
