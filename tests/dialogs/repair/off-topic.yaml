version: 1
title: An off-topic remark changes nothing
now: 2027-03-10T09:00
hotel: demo
turns:
  - say: una doppia dal dodici aprile
    expect: {act: ask_nights}
  - say: mi racconti una barzelletta sui carabinieri
    expect: {act: ask_nights, slots: {check_in: 2027-04-12}}
  - say: tre notti
    expect: {act: ask_adults}
