version: 1
title: The code can be repeated after a turn that failed
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia per due persone dal dodici aprile per tre notti con colazione a nome Rossi
    expect: {act: confirm_booking}
  - say: sì
    expect: {act: booked}
  - say: bla bla
    expect: {act: anything_else}
  - say: può ripetere
    expect: {says: "nove, otto, cinque", never_says: non ho capito}
