version: 1
title: "A date outside the feed is not \"no trains\""
now: 2027-03-10T09:00
timetable: feed
turns:
  - say: un treno da Milano a Monza il dieci aprile alle otto
    expect: {act: ask_date, says: trentuno marzo, never_says: Non trovo}
  - say: il dieci marzo
    expect: {expects: null}
