version: 1
title: Repeat and help keep the question
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: può ripetere
    expect: {act: ask_nights, says: lunedì dodici aprile}
  - say: aiuto
    expect: {act: ask_nights, says: per esempio, slots: {room_type: double}}
