version: 1
title: A booking spoken in English, in a synthetic voice, on a call that began in Italian
now: 2027-03-10T09:00
hotel: demo
timetable: demo
turns:
  - audio: clips/en-room.flac
    said: I would like a double room from the twelfth of April.
    expect: {act: ask_nights, language: en, slots: {room_type: double, check_in: 2027-04-12}, says: Monday the twelfth of April}
  - audio: clips/en-party.flac
    said: Three nights for two adults, with breakfast.
    expect: {act: ask_name, slots: {nights: 3, adults: 2, breakfast: true}}
  - audio: clips/en-name.flac
    said: My name is Green.
    expect: {act: confirm_booking, says: [in the name of Green, 327 euros]}
  - audio: clips/en-yes.flac
    said: Yes, that's right.
    expect: {act: booked, says: Your booking is confirmed}
expect_bookings:
  - {name: Green, check_in: 2027-04-12, check_out: 2027-04-15, room_type: double, adults: 2, total: 327}
