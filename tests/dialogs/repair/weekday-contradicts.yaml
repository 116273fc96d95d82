version: 1
title: A weekday that contradicts its date
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una camera per sabato dodici marzo
    expect: {act: check_values, slots: {check_in: null}, says: "è venerdì, non sabato"}
  - say: no
    expect: {act: check_values, says: sabato tredici marzo}
  - say: sì
    expect: {act: ask_nights, slots: {check_in: 2027-03-13}}
