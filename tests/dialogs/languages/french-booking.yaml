version: 1
title: A booking spoken in French, in a synthetic voice, on a call that began in Italian
now: 2027-03-10T09:00
hotel: demo
timetable: demo
turns:
  - audio: clips/fr-room.flac
    said: Je voudrais une chambre double pour le douze avril.
    expect: {act: ask_nights, language: fr, slots: {room_type: double, check_in: 2027-04-12}, says: lundi douze avril}
  - audio: clips/fr-party.flac
    said: Trois nuits pour deux adultes, avec le petit déjeuner.
    expect: {act: ask_name, slots: {nights: 3, adults: 2, breakfast: true}}
  - audio: clips/fr-name.flac
    said: Au nom de monsieur Martin.
    expect: {act: confirm_booking, says: [au nom de Martin, 327 euros]}
  - audio: clips/fr-yes.flac
    said: Oui, je confirme.
    expect: {act: booked, says: Votre réservation est confirmée}
expect_bookings:
  - {name: Martin, check_in: 2027-04-12, check_out: 2027-04-15, room_type: double, adults: 2, total: 327}
