# What Sportello says in English. The notation is explained in it.yaml. To change a sentence, copy
# its line (under its heading, with `version: 1` on top) into phrasebook/en.yaml in the data folder.
version: 1

sentences:
  # Opening and closing. The greeting must say that the speaker is automatic.
  greet: "{hello:hello}, I am the automated assistant for the hotel and for train times."
  greet_hotel: "{hotel}, {hello:hello}. I am the automated assistant."
  greet_trains: "{hello:hello}, I am the automated assistant for train times."
  ask_request: How can I help you?
  ask_request_again: Go ahead.
  ask_request_simple: You can say, for example, “I would like a room”, or “I need a train”.
  ask_request_keypad: Please use the keypad. To book a room press one, to change a booking two, to cancel it three, for trains four.
  anything_else: "{again:anything_else}?"
  goodbye: Thank you for calling, goodbye.
  transfer: I'll put you through to an operator, please hold.
  give_up: I'm sorry, I am not able to help you. Please call again later. Goodbye.
  no_operator: "I'm sorry, I can't put you through to an operator right now.[ You can call the reception on {phone:digit:pause}.]"
  nothing_booked: I haven't booked anything.
  nothing_changed: The booking stays as it was.
  not_saved: I'm sorry, there is a technical problem, and I haven't booked or changed anything. Please call again later.
  busy: I'm sorry, all our lines are busy. Please call again in a few minutes.
  call_too_long: I'm sorry, I have to end the call. If you need anything else, do call again. Goodbye.

  # Help and repair
  help: I can book, change or cancel a room, and find a train.
  help_hotel: I can book, change or cancel a room, and answer questions about the hotel.
  help_trains: I can tell you the times, changes and length of a train journey.
  help_commands: You can always correct me, or say “repeat” or “start again”.
  help_operator: You can always correct me, or say “repeat”, “start again” or “operator”.
  not_heard: I can't hear you.
  not_understood: Sorry, I didn't understand.
  off_topic: I'm sorry, I can't help with that.
  take_your_time: Take your time.
  still_here: Yes, I'm here.
  you_are_welcome: You're welcome.
  sorry: I'm sorry.
  noted: Yes, I have that.
  restarted: All right, let's start again.
  draft_dropped: I'll leave the new booking aside.
  offer_resume: "Shall we go back to {goal:unfinished}?"
  echo: "Right, {values:value:pause}."
  check_values: "{guess:check}"
  check_request: "Would you like {request:request}?"
  check_name: "I heard {name}[, spelled {letters:letter:pause}]. Is that right?"
  say_yes_or_no: Please answer yes or no.
  press_yes_or_no: Press one for yes, two for no.
  press_for_operator: For an operator, press zero.
  need_clear_answer: I need a clear yes to go ahead.
  hear_it_all: Before confirming, let me read it all to you.
  ask_correction: What should I correct?
  ask_correction_simple: Tell me the right detail, for example “three nights”. If you would rather leave it, say “no”.
  ask_correction_keypad: Please use the keypad. For the arrival press one, for the nights two, for the guests three, for the room four, for breakfast five, for the name six.
  ask_trip_correction: What should I correct?
  ask_trip_correction_simple: Just tell me the right detail, or say “start again”.
  ask_trip_correction_keypad: Please use the keypad. For where you leave from press one, for the destination two, for the day three, for the time four.
  value_kept: "It stays as it is: {values:value}."
  incomplete: I need something more precise.
  which_day: I need the exact day.
  impossible_value: That isn't possible.
  impossible_date: There is no such date in the calendar.
  ambiguous_date: "That could be {dates:the_day:or}."
  past_date: "{date:the_day} has already passed."
  weekday_mismatch: "{date:the_day} is a {date:its_weekday}, not a {said:weekday}."

  # Booking. Each question has a simpler form and a keypad form, used when answers fail.
  ask_check_in: What day will you arrive?
  ask_check_in_simple: Just tell me the day and month of your arrival, for example “the twentieth of May”.
  ask_check_in_keypad: Key in the day, then the month of your arrival, as four digits. For the twentieth of May, two zero zero five.
  ask_check_out: What day will you leave?
  ask_check_out_simple: Just tell me the day and month of your departure.
  ask_check_out_keypad: Key in the day, then the month of your departure, as four digits. For the twentieth of May, two zero zero five.
  ask_nights: For how many nights?
  ask_nights_simple: Just tell me the number of nights, for example “two nights”.
  ask_nights_keypad: Key in the number of nights, then the hash key.
  ask_adults: "{with_children:how_many_guests}?"
  ask_adults_simple: Just tell me the number of adults, for example “two adults”.
  ask_adults_keypad: Key in the number of adults, then the hash key.
  ask_children: How many children?
  ask_children_simple: Just tell me the number of children, or say “none”.
  ask_children_keypad: Key in the number of children, then the hash key.
  ask_rooms: How many rooms?
  ask_rooms_simple: Just tell me the number of rooms, for example “two rooms”.
  ask_rooms_keypad: Key in the number of rooms, then the hash key.
  ask_room_type: "Which would you like, {room_types:a_room:or}?"
  ask_room_type_simple: "Just tell me the kind of room, for example {room_types:a_room:or}."
  ask_room_type_keypad: For a single press one, for a double two, for twin beds three, for a triple four, for a family room five, for a suite six.
  ask_breakfast: Would you like breakfast too?
  ask_breakfast_simple: Do you want breakfast? Please answer yes or no.
  ask_breakfast_keypad: With breakfast, press one. Without, press two.
  ask_name: What name shall I book it under?
  ask_name_simple: Just tell me your surname.
  ask_name_keypad: Type the surname on the keypad. For each letter, press its key, then its place on that key. For A, two one. For R, seven three. End with the hash key.
  ask_spelling_simple: Please spell the surname one letter at a time, for example “D for David”.
  ask_spelling_keypad: Type the surname on the keypad. For each letter, press its key, then its place on that key. For A, two one. For R, seven three. End with the hash key.
  too_far_ahead: "For now we take bookings up to {date:date}."
  departure_before_arrival: "The departure must be after the arrival, which is on {check_in:date}."
  departure_dropped: "Leaving on {check_out:date} no longer fits, then."
  too_few_nights: A stay is at least one night.
  too_few_adults: There must be at least one adult.
  too_few_rooms: There must be at least one room.
  too_many_nights: "I can book {nights:nights} at most."
  too_many_rooms: "I can book {rooms:room_count} at most. For groups, please contact the reception."
  party_too_large: For a group of that size, please contact the reception.
  no_such_room: "We don't have that kind of room. I can offer you {room_types:a_room:or}."
  one_room_type: One booking can hold only one kind of room. We can make a second one for the other, straight afterwards.
  no_breakfast: We don't serve breakfast.
  too_small: "{rooms:rooms} {rooms:is_not_enough} for {guests:people}."
  too_short: "At that time of year, the minimum stay is {min_nights:nights}."
  closed: I'm sorry, we take no bookings for those dates.
  full: "I'm sorry, I don't have {rooms:rooms} on those dates."
  nothing_near: I can't find anything on the days around them either.
  offer_room: "I can offer you {rooms:rooms}, at {total:money} for {nights:nights}. Would that do?"
  offer_dates: "I have {rooms:rooms} from {check_in:date} to {check_out:date}, at {total:money}. Would that do?"
  offer_nights: "Would you like to stay {nights:nights}, until {check_out:date}?"
  left_as_it_was: Then I'll leave it as it was.
  confirm_booking: "[{another:another} ]To sum up: {rooms:stay}, in the name of {name}. The total is {total:money}. Shall I confirm the booking?"
  confirm_booking_again: Shall I confirm the booking that I read to you?
  things_changed: One moment, something has changed in the meantime.
  booked: "Your booking is confirmed. Your code is {code:digit:pause}."
  your_code: "Your code is {code:digit:pause}."

  # Changing and cancelling
  ask_booking_code: What is the booking code?
  ask_booking_code_simple: Tell me the six digits of the code, one at a time, or key them in.
  ask_booking_code_keypad: Key in the six digits of the code.
  ask_rest_of_code: "{code:digit:pause}, and then?"
  ask_surname: What surname is the booking under?
  ask_surname_simple: Just tell me the surname of the person who booked.
  ask_surname_keypad: Type the surname on the keypad. For each letter, press its key, then its place on that key. For A, two one. For R, seven three. End with the hash key.
  code_length: The code has six digits.
  code_needed: Without the code I can't look for the booking. The reception can help you.
  no_match: "I can't find a booking with the code {code:digit:pause}, in the name of {name}."
  too_many_attempts: For security, I can't try again.
  already_cancelled: This booking has already been cancelled.
  already_begun: This stay has already begun or ended. Please contact the reception.
  booking_found: "Here is the booking: {rooms:stay}."
  ask_change: What would you like to change?
  ask_change_simple: Just tell me the new detail, for example “three nights”, or “arriving on the twentieth of May”.
  ask_change_keypad: Please use the keypad. For the arrival press one, for the nights two, for the guests three, for the room four, for breakfast five, for the name six.
  confirm_change: "The booking becomes: {rooms:stay}, in the name of {name}. The total is {total:money}. Shall I confirm the change?"
  confirm_change_again: Shall I confirm the change that I read to you?
  changed: "The change is made. Your code is still {code:digit:pause}."
  confirm_cancellation: "The booking in the name of {name} is for {rooms:rooms}, {one_month:period}.[ {late:late_notice}] Do you really want to cancel it?"
  confirm_cancellation_again: Shall I cancel the booking that I read to you?
  cancelled: The booking is cancelled.

  # Questions about the hotel
  answer: "{text}"
  no_answer: I'm sorry, I don't know that. You can ask the reception.
  price_a_night: "For one night, {rates:rate:pause}[, {seasonal:by_season}]."
  price_of_stay: "{rooms:rooms} for {nights:nights} from {check_in:date}, {breakfast:breakfast}, {rooms:costs} {total:money}."
  breakfast_price: "Breakfast costs {price:money} a person[, {child_price:money} for children]."
  breakfast_included: Breakfast is included in the price.
  free_cancellation: "Cancelling is free until {days:days_before}."
  offer_booking: Would you like to book?

  # Trains
  ask_origin: Where are you leaving from?
  ask_origin_simple: Just tell me the town or station that you are leaving from.
  ask_origin_keypad: Type the Italian name of the town you are leaving from, one key for each letter, then the hash key.
  ask_destination: Where would you like to go?
  ask_destination_simple: Just tell me the town or station that you are going to.
  ask_destination_keypad: Type the Italian name of the town you are going to, one key for each letter, then the hash key.
  ask_which_place: "Do you mean {places:place:or}[, {more:or_another}]?"
  ask_which_place_simple: "Please say the full name: {places:place:or}."
  ask_which_place_keypad: "{places:place_key:pause}."
  ask_date: What day would you like to travel?
  ask_date_simple: Just tell me the day, for example “today”, “tomorrow” or “the twentieth of May”.
  ask_date_keypad: Key in the day, then the month, as four digits. For the twentieth of May, two zero zero five.
  ask_depart_after: What time would you like to leave?
  ask_depart_after_simple: Just tell me the time, for example “at nine in the morning”.
  ask_depart_after_keypad: Key in the time on the twenty-four hour clock, as four digits. For half past nine, zero nine three zero.
  ask_train_type: What kind of train would you prefer?
  ask_train_type_simple: Say “high speed”, “intercity” or “regional”.
  ask_train_type_keypad: For high speed press one, for intercity two, for regional three.
  ask_travel_class: First or second class?
  ask_travel_class_simple: Say “first class” or “second class”.
  ask_travel_class_keypad: For first class press one, for second class two.
  unserved: "I'm sorry, {place} is not in this timetable."
  unserved_demo: "I'm sorry, {place} is not in this demonstration timetable."
  same_place: The start and the destination are the same place.
  return_before_outward: "The return can't be before the outward journey, which is on {date:date}."
  outside_timetable: "I don't have the timetable for {date:date}. Mine runs from {first:date} to {last:date}."
  demo_timetable: I am using a demonstration timetable, which is not valid for travel.
  route: "From {origin} to {destination}, {date:near_date}."
  journey: "{place:there_is}[ {train_type:a_train}] {departure:at_time}[ on {date:date}][ from {origin}], arriving[ at {destination}] {arrival:at_time}[ {next_day:next_day}][, with {changes:changes} at {via}]."
  chosen_journey: "{train_type:the_train} leaves {origin} {departure:at_time} and reaches {destination} {arrival:at_time}[ {next_day:next_day}]."
  change_at: "You change at {station}: you arrive {arrival:at_time} and leave[ from {walk_to}] {departure:at_time} on {train_type:a_train}."
  no_changes: "The train {departure:at_time} is direct, with no changes."
  duration: "On the train {departure:at_time}, the journey takes {duration:duration}."
  arrival_time: "The train {departure:at_time} reaches {destination} {arrival:at_time}[ {next_day:next_day}]."
  fare: "For the train {departure:at_time}, a[ {travel_class:travel_class}] ticket costs {price:money}."
  no_fare: I don't have the fare for this journey. The ticket office will have it.
  no_fares: This timetable has no fares. The ticket office will have them.
  no_classes: The timetable does not tell first class from second.
  no_trains: "I can't find any {wanted:trains} from {origin} to {destination} {date:near_date}[, {limited:at_that_hour}]."
  time_passed: That time has already passed, so here are the next trains.
  ask_other_train: I don't sell tickets, but I can find you another train. Say “the next one”, or tell me from where to where.
  ask_other_train_simple: You can say “the next one”, “how much is it”, or another day or time.
  ask_other_train_keypad: Please use the keypad. To change where you leave from press one, the destination two, the day three, the time four. For the next train, five.
  no_earlier_train: There are no earlier trains.
  no_later_train: There are no later trains that day.
  offer_changes: Would a journey with a change do?
  offer_any_train: Would another kind of train do?
  offer_any_time: Would you like to hear that day's other trains?
  offer_next_day: "Would you like the trains for {date:near_date}?"
  offer_return: "Shall I look for the return on {date:date} too?"

wordings:
  number: {0: zero, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight,
          9: nine, 10: ten, 11: eleven, 12: twelve, 13: thirteen, 14: fourteen,
          15: fifteen, 16: sixteen, 17: seventeen, 18: eighteen, 19: nineteen,
          20: twenty, 21: twenty-one, 22: twenty-two, 23: twenty-three, 24: twenty-four,
          25: twenty-five, 26: twenty-six, 27: twenty-seven, 28: twenty-eight,
          29: twenty-nine, 30: thirty, 31: thirty-one, 32: thirty-two, 33: thirty-three,
          34: thirty-four, 35: thirty-five, 36: thirty-six, 37: thirty-seven,
          38: thirty-eight, 39: thirty-nine, 40: forty, 41: forty-one, 42: forty-two,
          43: forty-three, 44: forty-four, 45: forty-five, 46: forty-six,
          47: forty-seven, 48: forty-eight, 49: forty-nine, 50: fifty, 51: fifty-one,
          52: fifty-two, 53: fifty-three, 54: fifty-four, 55: fifty-five, 56: fifty-six,
          57: fifty-seven, 58: fifty-eight, 59: fifty-nine, other: "{it}"}
  digit: "{it:number}"
  hello: {day: hello, evening: good evening}
  anything_else: {"false": Is there anything else I can do for you, "true": Anything else}
  check: {"false": "I heard: {values:value:pause}. Is that right?", "true": "Do you mean {values:value:pause}?"}
  request:
    book_room: to book a room
    change_booking: to change a booking
    cancel_booking: to cancel a booking
    find_train: to find a train
    operator: to speak to an operator
    restart: to start again
    goodbye: to end the call
    price: to know the price
    check_in_time: to know the check-in time
    check_out_time: to know the check-out time
    breakfast: to know about breakfast
    parking: to know about parking
    pets: to know whether we take pets
    wifi: to know about the wi-fi
    address: to know where we are
    accessibility: to know about accessibility
    cancellation_policy: to know the cancellation terms
    payment: to know about payment
    duration: to know how long the journey takes
    arrival_time: to know the time of arrival
    changes: to know whether there are changes
    first: the first train
    second: the second train
    third: the third train
    last: the last train
    next: the next train
    previous: the train before
  weekday: {1: Monday, 2: Tuesday, 3: Wednesday, 4: Thursday, 5: Friday, 6: Saturday, 7: Sunday}
  month: {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August,
          9: September, 10: October, 11: November, 12: December}
  day: {1: first, 2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth,
          9: ninth, 10: tenth, 11: eleventh, 12: twelfth, 13: thirteenth,
          14: fourteenth, 15: fifteenth, 16: sixteenth, 17: seventeenth, 18: eighteenth,
          19: nineteenth, 20: twentieth, 21: twenty-first, 22: twenty-second,
          23: twenty-third, 24: twenty-fourth, 25: twenty-fifth, 26: twenty-sixth,
          27: twenty-seventh, 28: twenty-eighth, 29: twenty-ninth, 30: thirtieth,
          31: thirty-first}
  near: {today: today, tomorrow: tomorrow}
  day_alone: "{weekday:weekday} the {day:day}"
  date: "{weekday:weekday} {it:the_day}"
  near_date: "[{near:near}, ]{it:date}"
  the_day: "the {day:day} of {month:month}[ {year}]"
  its_weekday: "{weekday:weekday}"
  hour: {0: twelve, 13: one, 14: two, 15: three, 16: four, 17: five, 18: six, 19: seven, 20: eight,
         21: nine, 22: ten, 23: eleven, other: "{it:number}"}
  minute: {0: o'clock, 1: oh one, 2: oh two, 3: oh three, 4: oh four, 5: oh five, 6: oh six,
           7: oh seven, 8: oh eight, 9: oh nine, other: "{it:number}"}
  time_of_day: {0: at night, 12: in the afternoon, 13: in the afternoon, 14: in the afternoon,
                15: in the afternoon, 16: in the afternoon, 17: in the afternoon,
                18: in the evening, 19: in the evening, 20: in the evening, 21: in the evening,
                22: at night, 23: at night, other: in the morning}
  the_time: "{hour:hour} {minute:minute} {hour:time_of_day}"
  at_time: "at {it:the_time}"
  hours: {1: one hour, other: "{it:number} hours"}
  minutes: {1: one minute, other: "{it:number} minutes"}
  duration: {short: "{minutes:minutes}", long: "{hours:hours}[ and {minutes:minutes}]"}
  one_unit: {eur: euro, chf: franc, usd: dollar, gbp: pound, other: "{it}"}
  currency: {eur: euros, chf: francs, usd: dollars, gbp: pounds, other: "{it}"}
  units: {1: "one {currency:one_unit}", other: "{it} {currency:currency}"}
  cents: {1: one cent, other: "{it} cents"}
  money: "{units:units}[ and {cents:cents}]"
  letter: {a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N,
          o: O, p: P, q: Q, r: R, s: S, t: T, u: U, v: V, w: W, x: X, y: Y, z: Z,
          other: "{it}"}

  nights: {1: one night, other: "{it:number} nights"}
  people: {1: one person, other: "{it:number} people"}
  adults: {1: one adult, other: "{it:number} adults"}
  children: {0: no children, 1: one child, other: "{it:number} children"}
  party: {0: "{adults:people}", other: "{adults:adults} and {children:children}"}
  how_many_guests: {"false": For how many people, "true": How many adults}
  room_count: {1: one room, other: "{it:number} rooms"}
  room: {single: single, double: double, twin: twin, triple: triple, family: family}
  a_room: {suite: a suite, other: "a {it:room} room"}
  many_rooms: {suite: suites, other: "{it:room} rooms"}
  rooms: {1: "{room_type:a_room}", other: "{it:number} {room_type:many_rooms}"}
  is_not_enough: {1: is not enough, other: are not enough}
  costs: {1: costs, other: cost}
  breakfast: {"true": with breakfast, "false": without breakfast}
  period:
    "true": "from {check_in:day_alone} to {check_out:date}"
    "false": "from {check_in:date} to {check_out:date}"
  stay: "{rooms:rooms} for {children:party}, {one_month:period}, {nights:nights}, {breakfast:breakfast}"
  rate:
    fixed: "{room_type:a_room} costs {price:money}"
    seasonal: "{room_type:a_room} costs from {price:money} to {highest:money}"
  by_season: depending on the season
  days_before:
    0: the day of arrival
    1: the day before arrival
    other: "{it:number} days before arrival"
  another: This is in addition to your earlier booking.
  late_notice: The deadline for cancelling free of charge has passed.
  unfinished: {book: booking the room, travel: the train, other: your booking}

  place: "{name}"
  place_key: "for {name} press {key:number}"
  or_another: or another station
  there_is: {1: there is, other: or}
  a_train:
    high_speed: a high-speed train
    intercity: an intercity
    regional: a regional train
    bus: a bus
    other: a train
  the_train:
    high_speed: the high-speed train
    intercity: the intercity
    regional: the regional train
    bus: the bus
    other: the train
  trains:
    direct: direct trains
    high_speed: high-speed trains
    intercity: intercity trains
    regional: regional trains
    other: trains
  changes: {1: one change, other: "{it:number} changes"}
  next_day: the next day
  at_that_hour: at that time
  travel_class: {1: first class, other: second class}
  part_of_day: {morning: in the morning, afternoon: in the afternoon, evening: in the evening, night: at night}

  value:
    check_in: "arriving {value:near_date}"
    check_out: "leaving {value:near_date}"
    nights: "{value:nights}"
    adults: "{value:adults}"
    children: "{value:children}"
    rooms: "{value:room_count}"
    room_type: "{value:a_room}"
    breakfast: "{value:breakfast}"
    name: "in the name of {value}"
    booking_code: "code {value:digit:pause}"
    origin: "from {value}"
    destination: "to {value}"
    date: "{value:near_date}"
    return_date: "returning {value:near_date}"
    depart_after: "leaving {value:at_time}"
    depart_before: "leaving by {value:the_time}"
    arrive_by: "arriving by {value:the_time}"
    part_of_day: "{value:part_of_day}"
    train_type: "{value:a_train}"
    travel_class: "{value:travel_class}"
    direct: with no changes

joiners:
  and: [", ", " and "]
  or: [", ", " or "]
  pause: [", ", ", "]

contractions:
  twelve o'clock in the afternoon: noon
  twelve o'clock at night: midnight
