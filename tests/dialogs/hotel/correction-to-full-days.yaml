version: 1
title: A correction that cannot be had leaves the earlier stay
now: 2027-03-10T09:00
hotel: small.hotel.yaml
bookings:
  - {code: 482913, name: Mario Rossi, check_in: 2027-04-12, check_out: 2027-04-15,
     room_type: double, adults: 2, breakfast: true, total: 327}
turns:
  - say: una doppia per due persone dal venti aprile per due notti a nome Gallo
    expect: {act: confirm_booking}
  - say: no, dal dodici aprile
    expect: {act: offer_room}
  - say: no
    expect: {act: offer_dates}
  - say: no
    expect: {act: confirm_booking, slots: {check_in: 2027-04-20}}
