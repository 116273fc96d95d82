version: 1
title: The call follows the caller from language to language, and keeps its values
now: 2027-03-10T09:00
hotel: demo
timetable: demo
turns:
  - say: vorrei una doppia dal dodici aprile
    expect: {act: ask_nights, language: it}
  - say: ok
    expect: {language: it}
  - say: do you speak English?
    expect: {language: en, expects: nights, says: how many nights, slots: {room_type: double}}
  - say: three nights
    expect: {language: en, slots: {nights: 3, check_in: 2027-04-12}}
  - say: nous sommes deux adultes
    expect: {language: fr, act: ask_breakfast, slots: {nights: 3, adults: 2}}
  - say: no
    expect: {language: fr, act: ask_name, slots: {breakfast: false}}
  - say: mi chiamo Rossi, va bene così
    expect: {language: it, act: confirm_booking}
