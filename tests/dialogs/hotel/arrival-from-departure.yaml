version: 1
title: The arrival is worked out and said
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: vorrei una doppia, ripartiamo il quindici aprile
    expect: {act: ask_check_in}
  - say: tre notti
    expect: {slots: {check_in: 2027-04-12}, says: lunedì dodici aprile}
