version: 1
title: Refusing another room brings the nearest days
now: 2027-03-10T09:00
hotel: small.hotel.yaml
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: una doppia per due persone dal quattordici aprile per due notti a nome Gallo
    expect: {act: offer_room}
  - say: no
    expect: {act: offer_dates, says: giovedì quindici aprile}
  - say: sì
    expect: {act: confirm_booking, slots: {check_in: 2027-04-15, nights: 2, room_type: double}}
