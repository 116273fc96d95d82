# What Sportello says in Italian. To change a sentence, copy its line (under its heading, with
# `version: 1` on top) into phrasebook/it.yaml in the data folder. A file with another language's
# code adds that language.
#
#   {name}               a value, as it is
#   {nights:nights}      a value, through one of the wordings at the end of this file
#   {list:room:or}       each item of a list through a wording, joined by a joiner (default: and)
#   [, {children:kids}]  left out when a value inside is missing, empty or zero
version: 1

sentences:
  # Opening and closing. The greeting must say that the speaker is automatic.
  greet: "{hello:hello}, sono l'assistente automatico per l'albergo e per gli orari dei treni."
  greet_hotel: "{hotel}, {hello:hello}. Sono l'assistente automatico."
  greet_trains: "{hello:hello}, sono l'assistente automatico per gli orari dei treni."
  ask_request: Come posso aiutarla?
  ask_request_again: Mi dica pure.
  ask_request_simple: Può dire, per esempio, «vorrei una camera», oppure «cerco un treno».
  ask_request_keypad: Usi la tastiera. Per prenotare una camera prema uno, per modificare una prenotazione due, per cancellarla tre, per i treni quattro.
  anything_else: "{again:anything_else}?"
  goodbye: Grazie della chiamata, arrivederci.
  transfer: Le passo un operatore, resti in linea.
  give_up: Mi dispiace, non riesco ad aiutarla. La prego di richiamare più tardi. Arrivederci.
  no_operator: "Mi dispiace, in questo momento non posso passarle un operatore.[ Può chiamare la reception al numero {phone:digit:pause}.]"
  nothing_booked: Non ho prenotato nulla.
  nothing_changed: La prenotazione resta com'era.
  not_saved: Mi dispiace, c'è un problema tecnico e non ho prenotato né modificato nulla. La prego di richiamare più tardi.
  busy: Mi dispiace, tutte le linee sono occupate. La prego di richiamare tra qualche minuto.
  call_too_long: Mi dispiace, devo chiudere la chiamata. Se le serve altro, ci richiami pure. Arrivederci.

  # Help and repair
  help: Posso prenotare, modificare o cancellare una camera, e cercare un treno.
  help_hotel: Posso prenotare, modificare o cancellare una camera, e rispondere a domande sull'albergo.
  help_trains: Posso dirle orari, cambi e durata di un viaggio in treno.
  help_commands: Può sempre correggermi, o dire «ripeta» o «ricominciamo».
  help_operator: Può sempre correggermi, o dire «ripeta», «ricominciamo» o «operatore».
  not_heard: Non la sento.
  not_understood: Scusi, non ho capito.
  off_topic: Mi dispiace, su questo non posso aiutarla.
  take_your_time: Faccia con calma.
  still_here: Sì, sono qui.
  you_are_welcome: Prego.
  sorry: Mi scusi.
  noted: Sì, l'ho segnato.
  restarted: Va bene, ricominciamo.
  draft_dropped: Lascio stare la nuova prenotazione.
  offer_resume: "Torniamo {goal:unfinished}?"
  echo: "Bene, {values:value:pause}."
  check_values: "{guess:check}"
  check_request: "Vuole {request:request}?"
  check_name: "Ho capito {name}[, scritto {letters:letter:pause}]. È giusto?"
  say_yes_or_no: Risponda sì o no.
  press_yes_or_no: Prema uno per il sì, due per il no.
  press_for_operator: Per un operatore prema zero.
  need_clear_answer: Per procedere mi serve un sì chiaro.
  hear_it_all: Prima di confermare, le leggo tutto.
  ask_correction: Che cosa devo correggere?
  ask_correction_simple: Mi dica il dato giusto, per esempio «tre notti». Se preferisce lasciar stare, dica «no».
  ask_correction_keypad: Usi la tastiera. Per l'arrivo prema uno, per le notti due, per le persone tre, per la camera quattro, per la colazione cinque, per il nome sei.
  ask_trip_correction: Che cosa devo correggere?
  ask_trip_correction_simple: Mi dica solo il dato giusto, oppure «ricominciamo».
  ask_trip_correction_keypad: Usi la tastiera. Per la partenza prema uno, per l'arrivo due, per il giorno tre, per l'ora quattro.
  value_kept: "Resta così: {values:value}."
  incomplete: Mi serve un dato più preciso.
  which_day: Mi serve il giorno preciso.
  impossible_value: Questo non è possibile.
  impossible_date: Quella data non esiste nel calendario.
  ambiguous_date: "Può essere {dates:the_day:or}."
  past_date: "{date:the_day} è una data già passata."
  weekday_mismatch: "{date:the_day} è {date:its_weekday}, non {said:weekday}."

  # Booking. Each question has a simpler form and a keypad form, used when answers fail.
  ask_check_in: Per quale giorno è l'arrivo?
  ask_check_in_simple: Mi dica solo il giorno e il mese di arrivo, per esempio «venti maggio».
  ask_check_in_keypad: Digiti giorno e mese di arrivo con quattro cifre. Per il venti maggio, due zero zero cinque.
  ask_check_out: Che giorno riparte?
  ask_check_out_simple: Mi dica solo il giorno e il mese della partenza.
  ask_check_out_keypad: Digiti giorno e mese della partenza con quattro cifre. Per il venti maggio, due zero zero cinque.
  ask_nights: Per quante notti?
  ask_nights_simple: Mi dica solo il numero di notti, per esempio «due».
  ask_nights_keypad: Digiti il numero di notti, poi cancelletto.
  ask_adults: "{with_children:how_many_guests}?"
  ask_adults_simple: Mi dica solo il numero di adulti, per esempio «due».
  ask_adults_keypad: Digiti il numero di adulti, poi cancelletto.
  ask_children: Quanti bambini?
  ask_children_simple: Mi dica solo il numero di bambini, oppure «nessuno».
  ask_children_keypad: Digiti il numero di bambini, poi cancelletto.
  ask_rooms: Quante camere?
  ask_rooms_simple: Mi dica solo il numero di camere, per esempio «due».
  ask_rooms_keypad: Digiti il numero di camere, poi cancelletto.
  ask_room_type: "Che camera preferisce, {room_types:a_room:or}?"
  ask_room_type_simple: "Mi dica solo il tipo di camera, per esempio {room_types:a_room:or}."
  ask_room_type_keypad: Per la singola prema uno, per la matrimoniale due, per i letti separati tre, per la tripla quattro, per la familiare cinque, per la suite sei.
  ask_breakfast: Desidera anche la colazione?
  ask_breakfast_simple: Vuole la colazione? Risponda sì o no.
  ask_breakfast_keypad: Con la colazione prema uno, senza prema due.
  ask_name: A che nome prenoto?
  ask_name_simple: Mi dica solo il suo cognome.
  ask_name_keypad: Scriva il cognome sulla tastiera. Per ogni lettera prema il suo tasto, poi la sua posizione sul tasto. Per la A, due uno. Per la R, sette tre. Alla fine, cancelletto.
  ask_spelling_simple: Mi dica il cognome una lettera alla volta, per esempio «D come Domodossola».
  ask_spelling_keypad: Scriva il cognome sulla tastiera. Per ogni lettera prema il suo tasto, poi la sua posizione sul tasto. Per la A, due uno. Per la R, sette tre. Alla fine, cancelletto.
  too_far_ahead: "Per ora accettiamo prenotazioni fino a {date:date}."
  departure_before_arrival: "La partenza deve essere dopo l'arrivo, che è {check_in:date}."
  departure_dropped: "La partenza di {check_out:date} allora non va più bene."
  too_few_nights: Il soggiorno è di almeno una notte.
  too_few_adults: Serve almeno un adulto.
  too_few_rooms: Serve almeno una camera.
  too_many_nights: "Posso prenotare al massimo {nights:nights}."
  too_many_rooms: "Posso prenotare al massimo {rooms:room_count}. Per i gruppi si rivolga alla reception."
  party_too_large: Per un gruppo così deve rivolgersi alla reception.
  no_such_room: "Non abbiamo quel tipo di camera. Posso offrirle {room_types:a_room:or}."
  one_room_type: In una prenotazione posso mettere un solo tipo di camera. Per l'altro ne facciamo una seconda, subito dopo.
  no_breakfast: Non serviamo la colazione.
  too_small: "{rooms:rooms} {rooms:is_not_enough} per {guests:people}."
  too_short: "In quel periodo il soggiorno minimo è di {min_nights:nights}."
  closed: Mi dispiace, in quelle date non accettiamo prenotazioni.
  full: "Mi dispiace, in quelle date non ho {rooms:rooms}."
  nothing_near: Non trovo posto nemmeno nei giorni vicini.
  offer_room: "Posso offrirle {rooms:rooms}, a {total:money} per {nights:nights}. Va bene?"
  offer_dates: "Ho {rooms:rooms} da {check_in:date} a {check_out:date}, a {total:money}. Va bene?"
  offer_nights: "Vuole fermarsi {nights:nights}, fino a {check_out:date}?"
  left_as_it_was: Allora lascio com'era.
  confirm_booking: "[{another:another} ]Riepilogo: {rooms:stay}, a nome {name}. In tutto {total:money}. Confermo la prenotazione?"
  confirm_booking_again: Confermo la prenotazione che le ho letto?
  things_changed: Un momento, nel frattempo è cambiato qualcosa.
  booked: "La prenotazione è confermata. Il suo codice è {code:digit:pause}."
  your_code: "Il suo codice è {code:digit:pause}."

  # Changing and cancelling
  ask_booking_code: Mi dice il codice della prenotazione?
  ask_booking_code_simple: Mi dica le sei cifre del codice, una alla volta, oppure le digiti.
  ask_booking_code_keypad: Digiti le sei cifre del codice sulla tastiera.
  ask_rest_of_code: "{code:digit:pause}, e poi?"
  ask_surname: A che cognome è la prenotazione?
  ask_surname_simple: Mi dica solo il cognome di chi ha prenotato.
  ask_surname_keypad: Scriva il cognome sulla tastiera. Per ogni lettera prema il suo tasto, poi la sua posizione sul tasto. Per la A, due uno. Per la R, sette tre. Alla fine, cancelletto.
  code_length: Il codice ha sei cifre.
  code_needed: Senza il codice non posso cercare la prenotazione. Può aiutarla la reception.
  no_match: "Non trovo una prenotazione con il codice {code:digit:pause}, a nome {name}."
  too_many_attempts: Per sicurezza non posso fare altri tentativi.
  already_cancelled: Questa prenotazione è già stata cancellata.
  already_begun: Questo soggiorno è già iniziato o concluso. Deve rivolgersi alla reception.
  booking_found: "Ecco la prenotazione: {rooms:stay}."
  ask_change: Che cosa vuole cambiare?
  ask_change_simple: Mi dica solo il dato nuovo, per esempio «tre notti», o «arrivo il venti maggio».
  ask_change_keypad: Usi la tastiera. Per l'arrivo prema uno, per le notti due, per le persone tre, per la camera quattro, per la colazione cinque, per il nome sei.
  confirm_change: "La prenotazione diventa: {rooms:stay}, a nome {name}. In tutto {total:money}. Confermo la modifica?"
  confirm_change_again: Confermo la modifica che le ho letto?
  changed: "La modifica è fatta. Il codice resta {code:digit:pause}."
  confirm_cancellation: "La prenotazione a nome {name} è per {rooms:rooms}, {one_month:period}.[ {late:late_notice}] Vuole davvero cancellarla?"
  confirm_cancellation_again: Cancello la prenotazione che le ho letto?
  cancelled: La prenotazione è cancellata.

  # Questions about the hotel
  answer: "{text}"
  no_answer: Mi dispiace, questo non lo so. Può chiederlo alla reception.
  price_a_night: "Per una notte, {rates:rate:pause}[, {seasonal:by_season}]."
  price_of_stay: "{rooms:rooms} per {nights:nights} da {check_in:date}, {breakfast:breakfast}, {rooms:costs} {total:money}."
  breakfast_price: "La colazione costa {price:money} a persona[, {child_price:money} per i bambini]."
  breakfast_included: La colazione è compresa nel prezzo.
  free_cancellation: "La cancellazione è gratuita fino {days:days_before}."
  offer_booking: Vuole prenotare?

  # Trains
  ask_origin: Da dove parte?
  ask_origin_simple: Mi dica solo la città o la stazione di partenza.
  ask_origin_keypad: Scriva la città di partenza con le lettere della tastiera, un tasto per lettera, poi cancelletto.
  ask_destination: Dove vuole andare?
  ask_destination_simple: Mi dica solo la città o la stazione di arrivo.
  ask_destination_keypad: Scriva la città di arrivo con le lettere della tastiera, un tasto per lettera, poi cancelletto.
  ask_which_place: "Intende {places:place:or}[, {more:or_another}]?"
  ask_which_place_simple: "Mi dica il nome intero: {places:place:or}."
  ask_which_place_keypad: "{places:place_key:pause}."
  ask_date: Che giorno vuole partire?
  ask_date_simple: Mi dica solo il giorno, per esempio «oggi», «domani» o «venti maggio».
  ask_date_keypad: Digiti giorno e mese con quattro cifre. Per il venti maggio, due zero zero cinque.
  ask_depart_after: A che ora vuole partire?
  ask_depart_after_simple: Mi dica solo l'ora, per esempio «alle nove».
  ask_depart_after_keypad: Digiti ora e minuti con quattro cifre. Per le nove e trenta, zero nove tre zero.
  ask_train_type: Che tipo di treno preferisce?
  ask_train_type_simple: Dica «alta velocità», «intercity» o «regionale».
  ask_train_type_keypad: Per l'alta velocità prema uno, per l'intercity due, per il regionale tre.
  ask_travel_class: Prima o seconda classe?
  ask_travel_class_simple: Dica «prima classe» o «seconda classe».
  ask_travel_class_keypad: Per la prima classe prema uno, per la seconda due.
  unserved: "Mi dispiace, {place} non è tra le località servite da questo orario."
  unserved_demo: "Mi dispiace, {place} non è tra le località servite da questo orario dimostrativo."
  same_place: La partenza e l'arrivo sono lo stesso posto.
  return_before_outward: "Il ritorno non può essere prima dell'andata, che è {date:date}."
  outside_timetable: "Non ho l'orario di {date:date}. Quello che ho vale da {first:date} a {last:date}."
  demo_timetable: Uso un orario dimostrativo, non valido per viaggiare.
  route: "Da {origin} a {destination}, {date:near_date}."
  journey: "{place:there_is}[ {train_type:a_train}] {departure:at_time}[ di {date:date}][ da {origin}], con arrivo[ a {destination}] {arrival:at_time}[ {next_day:next_day}][ e {changes:changes} a {via}]."
  chosen_journey: "{train_type:the_train} parte da {origin} {departure:at_time} e arriva a {destination} {arrival:at_time}[ {next_day:next_day}]."
  change_at: "Si cambia a {station}: arriva {arrival:at_time} e riparte[ da {walk_to}] {departure:at_time} con {train_type:a_train}."
  no_changes: "Il treno {departure:of_time} è diretto, senza cambi."
  duration: "Con il treno {departure:of_time} il viaggio dura {duration:duration}."
  arrival_time: "Il treno {departure:of_time} arriva a {destination} {arrival:at_time}[ {next_day:next_day}]."
  fare: "Per il treno {departure:of_time} il biglietto[ di {travel_class:travel_class}] costa {price:money}."
  no_fare: Per questo viaggio non ho il prezzo. Lo trova in biglietteria.
  no_fares: Questo orario non riporta i prezzi. Li trova in biglietteria.
  no_classes: L'orario non distingue tra prima e seconda classe.
  no_trains: "Non trovo {wanted:trains} da {origin} a {destination} {date:near_date}[, {limited:at_that_hour}]."
  time_passed: Quell'ora è già passata, le dico i prossimi.
  ask_other_train: Non vendo biglietti, ma posso cercarle un altro treno. Dica «il successivo», oppure da dove a dove.
  ask_other_train_simple: Può dire «il successivo», «quanto costa», oppure un altro giorno o un'altra ora.
  ask_other_train_keypad: Usi la tastiera. Per cambiare la partenza prema uno, l'arrivo due, il giorno tre, l'ora quattro. Per il treno successivo, cinque.
  no_earlier_train: Prima non ci sono altri treni.
  no_later_train: Dopo non ci sono altri treni in giornata.
  offer_changes: Vuole una soluzione con cambio?
  offer_any_train: Va bene anche un altro tipo di treno?
  offer_any_time: Vuole sentire gli altri treni della giornata?
  offer_next_day: "Vuole i treni di {date:near_date}?"
  offer_return: "Cerco anche il ritorno di {date:date}?"

# A wording is one text, or a text for each case of its value, with `other` for the rest.
# Inside it, {it} is the value. The parts of a value have their own names:
#   date: weekday (1 is Monday), day, month, year (only if not this one), near (today, tomorrow)
#   time: hour, minute    duration: hours, minutes    money: units, cents, currency
# `in_italian` and `two_digits` are built in. Digits are fine too: the voice reads them.
wordings:
  number: "{it:in_italian}"
  digit: "{it:in_italian}"
  hello: {day: buongiorno, evening: buonasera}
  anything_else: {"false": Posso fare altro per lei, "true": Le serve altro}
  check: {"false": "Ho capito: {values:value:pause}. È giusto?", "true": "Intende dire {values:value:pause}?"}
  request:
    book_room: prenotare una camera
    change_booking: modificare una prenotazione
    cancel_booking: cancellare una prenotazione
    find_train: cercare un treno
    operator: parlare con un operatore
    restart: ricominciare da capo
    goodbye: chiudere la chiamata
    price: sapere il prezzo
    check_in_time: sapere da che ora è pronta la camera
    check_out_time: sapere entro che ora si lascia la camera
    breakfast: informazioni sulla colazione
    parking: informazioni sul parcheggio
    pets: sapere se accettiamo animali
    wifi: informazioni sul wi-fi
    address: sapere dove siamo
    accessibility: informazioni sull'accessibilità
    cancellation_policy: conoscere le condizioni di cancellazione
    payment: informazioni sul pagamento
    duration: sapere quanto dura il viaggio
    arrival_time: sapere l'ora di arrivo
    changes: sapere se ci sono cambi
    first: il primo treno
    second: il secondo treno
    third: il terzo treno
    last: l'ultimo treno
    next: il treno successivo
    previous: il treno precedente
  weekday: {1: lunedì, 2: martedì, 3: mercoledì, 4: giovedì, 5: venerdì, 6: sabato, 7: domenica}
  month: {1: gennaio, 2: febbraio, 3: marzo, 4: aprile, 5: maggio, 6: giugno, 7: luglio,
          8: agosto, 9: settembre, 10: ottobre, 11: novembre, 12: dicembre}
  day: {1: primo, other: "{it:number}"}
  the_number: {1: il primo, 8: l'otto, 11: l'undici, other: "il {it:number}"}
  near: {today: oggi, tomorrow: domani}
  date: "{weekday:weekday} {day:day} {month:month}[ {year:number}]"
  day_alone: "{weekday:weekday} {day:day}"
  near_date: "[{near:near}, ]{it:date}"
  the_day: "{day:the_number} {month:month}[ {year:number}]"
  its_weekday: "{weekday:weekday}"
  at_hour: {0: a mezzanotte, 1: all'una, other: "alle {it:number}"}
  of_hour: {0: di mezzanotte, 1: dell'una, other: "delle {it:number}"}
  the_hour: {0: mezzanotte, 1: l'una, other: "le {it:number}"}
  minute: {1: un minuto, other: "{it:number}"}
  at_night: {1: " di notte", 2: " di notte", 3: " di notte", other: ""}
  at_time: "{hour:at_hour}[ e {minute:minute}]{hour:at_night}"
  of_time: "{hour:of_hour}[ e {minute:minute}]{hour:at_night}"
  the_time: "{hour:the_hour}[ e {minute:minute}]{hour:at_night}"
  hours: {1: un'ora, other: "{it:number} ore"}
  minutes: {1: un minuto, other: "{it:number} minuti"}
  duration: {short: "{minutes:minutes}", long: "{hours:hours}[ e {minutes:minutes}]"}
  currency: {eur: euro, chf: franchi, usd: dollari, gbp: sterline, other: "{it}"}
  units: {1: un, other: "{it:number}"}
  cents: {1: un centesimo, other: "{it:number} centesimi"}
  money: "{units:units} {currency:currency}[ e {cents:cents}]"
  letter: {a: a, b: bi, c: ci, d: di, e: e, f: effe, g: gi, h: acca, i: i, j: i lunga, k: kappa,
           l: elle, m: emme, n: enne, o: o, p: pi, q: cu, r: erre, s: esse, t: ti, u: u, v: vu,
           w: doppia vu, x: ics, y: ipsilon, z: zeta, other: "{it}"}

  nights: {1: una notte, other: "{it:number} notti"}
  people: {1: una persona, other: "{it:number} persone"}
  adults: {1: un adulto, other: "{it:number} adulti"}
  children: {0: nessun bambino, 1: un bambino, other: "{it:number} bambini"}
  party: {0: "{adults:people}", other: "{adults:adults} e {children:children}"}
  how_many_guests: {"false": Per quante persone, "true": Quanti adulti}
  room_count: {1: una camera, other: "{it:number} camere"}
  a_room:
    single: una singola
    double: una matrimoniale
    twin: una doppia a letti separati
    triple: una tripla
    family: una familiare
    suite: una suite
  many_rooms:
    single: singole
    double: matrimoniali
    twin: doppie a letti separati
    triple: triple
    family: familiari
    suite: suite
  rooms: {1: "{room_type:a_room}", other: "{it:number} {room_type:many_rooms}"}
  is_not_enough: {1: non basta, other: non bastano}
  costs: {1: costa, other: costano}
  breakfast: {"true": con colazione, "false": senza colazione}
  period:
    "true": "da {check_in:day_alone} a {check_out:date}"
    "false": "da {check_in:date} a {check_out:date}"
  stay: "{rooms:rooms} per {children:party}, {one_month:period}, {nights:nights}, {breakfast:breakfast}"
  rate:
    fixed: "{room_type:a_room} costa {price:money}"
    seasonal: "{room_type:a_room} va da {price:money} a {highest:money}"
  by_season: secondo la stagione
  days_before:
    0: al giorno dell'arrivo
    1: al giorno prima dell'arrivo
    other: "a {it:number} giorni prima dell'arrivo"
  another: Questa si aggiunge alla prenotazione di prima.
  late_notice: Il termine per la cancellazione gratuita è passato.
  unfinished: {book: alla prenotazione della camera, travel: al treno, other: alla sua prenotazione}

  place: "{name}"
  place_key: "per {name} prema {key:number}"
  or_another: oppure un'altra stazione
  there_is: {1: c'è, other: oppure}
  a_train:
    high_speed: un treno ad alta velocità
    intercity: un intercity
    regional: un regionale
    bus: un autobus
    other: un treno
  the_train:
    high_speed: il treno ad alta velocità
    intercity: l'intercity
    regional: il regionale
    bus: l'autobus
    other: il treno
  trains:
    direct: treni diretti
    high_speed: treni ad alta velocità
    intercity: intercity
    regional: regionali
    other: treni
  changes: {1: un cambio, other: "{it:number} cambi"}
  next_day: del giorno dopo
  at_that_hour: a quell'ora
  travel_class: {1: prima classe, other: seconda classe}
  part_of_day: {morning: di mattina, afternoon: di pomeriggio, evening: di sera, night: di notte}

  # A slot's value, as it is confirmed.
  value:
    check_in: "arrivo {value:near_date}"
    check_out: "partenza {value:near_date}"
    nights: "{value:nights}"
    adults: "{value:adults}"
    children: "{value:children}"
    rooms: "{value:room_count}"
    room_type: "{value:a_room}"
    breakfast: "{value:breakfast}"
    name: "a nome {value}"
    booking_code: "codice {value:digit:pause}"
    origin: "da {value}"
    destination: "per {value}"
    date: "{value:near_date}"
    return_date: "ritorno {value:near_date}"
    depart_after: "partenza {value:at_time}"
    depart_before: "partenza entro {value:the_time}"
    arrive_by: "arrivo entro {value:the_time}"
    part_of_day: "{value:part_of_day}"
    train_type: "{value:a_train}"
    travel_class: "{value:travel_class}"
    direct: senza cambi

# What goes between the items of a list, and before the last one.
joiners:
  and: [", ", " e "]
  or: [", ", " o "]
  pause: [", ", ", "]

# Replaced in every finished sentence, where the left side starts a word.
contractions:
  a A: ad A
  ventuno notti: ventun notti
  ventuno euro: ventun euro
