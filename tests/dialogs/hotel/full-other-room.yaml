version: 1
title: The last double is gone, so another room is offered
now: 2027-03-10T09:00
hotel: small.hotel.yaml
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: una doppia per due persone dal tredici aprile per una notte a nome Gallo
    expect: {act: offer_room, says: una tripla, never_says: Rossi}
  - say: va bene
    expect: {act: confirm_booking}
  - say: sì
    expect: {act: booked}
expect_bookings:
  - {name: Mario Rossi}
  - {name: Gallo, room_type: triple, total: 95}
