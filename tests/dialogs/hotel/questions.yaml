version: 1
title: Questions alone, with prices from the hotel's figures
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: quanto costa la colazione
    expect: {act: answer, says: nove euro e cinquanta}
  - say: posso portare il cane
    expect: {act: answer, says: cani e gatti}
  - say: quanto costa una matrimoniale
    expect: {expects: confirmation, says: novanta euro}
  - say: sì
    expect: {act: ask_check_in, slots: {room_type: double}}
