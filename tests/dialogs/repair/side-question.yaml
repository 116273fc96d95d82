version: 1
title: A side question is answered and the call resumes
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: c'è il parcheggio?
    expect: {act: ask_nights, says: parcheggio privato}
  - say: quanto costa la suite?
    expect: {act: ask_nights, slots: {room_type: double}, says: duecentodieci euro}
  - say: tre
    expect: {act: ask_adults}
