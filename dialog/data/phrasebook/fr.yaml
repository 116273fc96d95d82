# What Sportello says in French. The notation is explained in it.yaml. To change a sentence, copy
# its line (under its heading, with `version: 1` on top) into phrasebook/fr.yaml in the data folder.
version: 1

sentences:
  # Opening and closing. The greeting must say that the speaker is automatic.
  greet: "{hello:hello}, je suis l'assistant automatique de l'hôtel et des horaires de train."
  greet_hotel: "{hotel}, {hello:hello}. Je suis l'assistant automatique."
  greet_trains: "{hello:hello}, je suis l'assistant automatique des horaires de train."
  ask_request: Que puis-je faire pour vous ?
  ask_request_again: Je vous écoute.
  ask_request_simple: Vous pouvez dire, par exemple, «je voudrais une chambre», ou «je cherche un train».
  ask_request_keypad: Utilisez le clavier. Pour réserver une chambre tapez un, pour modifier une réservation deux, pour l'annuler trois, pour les trains quatre.
  anything_else: "{again:anything_else} ?"
  goodbye: Merci de votre appel, au revoir.
  transfer: Je vous passe un opérateur, ne quittez pas.
  give_up: Je regrette, je n'arrive pas à vous aider. Merci de rappeler plus tard. Au revoir.
  no_operator: "Je regrette, je ne peux pas vous passer un opérateur pour le moment.[ Vous pouvez appeler la réception au {phone:digit:pause}.]"
  nothing_booked: Je n'ai rien réservé.
  nothing_changed: La réservation reste inchangée.
  not_saved: Je regrette, il y a un problème technique et je n'ai rien réservé ni modifié. Merci de rappeler plus tard.
  busy: Je regrette, toutes nos lignes sont occupées. Merci de rappeler dans quelques minutes.
  call_too_long: Je regrette, je dois terminer l'appel. N'hésitez pas à nous rappeler. Au revoir.

  # Help and repair
  help: Je peux réserver, modifier ou annuler une chambre, et chercher un train.
  help_hotel: Je peux réserver, modifier ou annuler une chambre, et répondre à vos questions sur l'hôtel.
  help_trains: Je peux vous donner les horaires, les correspondances et la durée d'un trajet en train.
  help_commands: Vous pouvez toujours me corriger, ou dire «répétez» ou «recommencer».
  help_operator: Vous pouvez toujours me corriger, ou dire «répétez», «recommencer» ou «opérateur».
  not_heard: Je ne vous entends pas.
  not_understood: Pardon, je n'ai pas compris.
  off_topic: Je regrette, je ne peux pas vous aider sur ce point.
  take_your_time: Prenez votre temps.
  still_here: Oui, je suis là.
  you_are_welcome: Je vous en prie.
  sorry: Excusez-moi.
  noted: Oui, c'est noté.
  restarted: D'accord, recommençons.
  draft_dropped: Je laisse de côté la nouvelle réservation.
  offer_resume: "Revenons-nous {goal:unfinished} ?"
  echo: "Bien, {values:value:pause}."
  check_values: "{guess:check}"
  check_request: "Voulez-vous {request:request} ?"
  check_name: "J'ai compris {name}[, qui s'écrit {letters:letter:pause}]. C'est bien cela ?"
  say_yes_or_no: Répondez par oui ou par non.
  press_yes_or_no: Tapez un pour oui, deux pour non.
  press_for_operator: Pour un opérateur, tapez zéro.
  need_clear_answer: Pour continuer, il me faut un oui clair.
  hear_it_all: Avant de confirmer, je vous relis tout.
  ask_correction: Que dois-je corriger ?
  ask_correction_simple: Donnez-moi la bonne information, par exemple «trois nuits». Si vous préférez renoncer, dites «non».
  ask_correction_keypad: Utilisez le clavier. Pour l'arrivée tapez un, pour les nuits deux, pour les personnes trois, pour la chambre quatre, pour le petit déjeuner cinq, pour le nom six.
  ask_trip_correction: Que dois-je corriger ?
  ask_trip_correction_simple: Donnez-moi seulement la bonne information, ou dites «recommencer».
  ask_trip_correction_keypad: Utilisez le clavier. Pour le départ tapez un, pour la destination deux, pour le jour trois, pour l'heure quatre.
  value_kept: "Je garde ceci : {values:value}."
  incomplete: Il me faut une information plus précise.
  which_day: Il me faut le jour précis.
  impossible_value: Ce n'est pas possible.
  impossible_date: Cette date n'existe pas dans le calendrier.
  ambiguous_date: "Cela peut être {dates:the_day:or}."
  past_date: "{date:the_day} est une date déjà passée."
  weekday_mismatch: "{date:the_day} est un {date:its_weekday}, pas un {said:weekday}."

  # Booking. Each question has a simpler form and a keypad form, used when answers fail.
  ask_check_in: Quel jour arrivez-vous ?
  ask_check_in_simple: Dites-moi seulement le jour et le mois de votre arrivée, par exemple «vingt mai».
  ask_check_in_keypad: Tapez le jour et le mois de votre arrivée, en quatre chiffres. Pour le vingt mai, deux zéro zéro cinq.
  ask_check_out: Quel jour repartez-vous ?
  ask_check_out_simple: Dites-moi seulement le jour et le mois de votre départ.
  ask_check_out_keypad: Tapez le jour et le mois de votre départ, en quatre chiffres. Pour le vingt mai, deux zéro zéro cinq.
  ask_nights: Pour combien de nuits ?
  ask_nights_simple: Dites-moi seulement le nombre de nuits, par exemple «trois nuits».
  ask_nights_keypad: Tapez le nombre de nuits, puis dièse.
  ask_adults: "{with_children:how_many_guests} ?"
  ask_adults_simple: Dites-moi seulement le nombre d'adultes, par exemple «deux adultes».
  ask_adults_keypad: Tapez le nombre d'adultes, puis dièse.
  ask_children: Combien d'enfants ?
  ask_children_simple: Dites-moi seulement le nombre d'enfants, ou «aucun».
  ask_children_keypad: Tapez le nombre d'enfants, puis dièse.
  ask_rooms: Combien de chambres ?
  ask_rooms_simple: Dites-moi seulement le nombre de chambres, par exemple «deux chambres».
  ask_rooms_keypad: Tapez le nombre de chambres, puis dièse.
  ask_room_type: "Que préférez-vous, {room_types:a_room:or} ?"
  ask_room_type_simple: "Dites-moi seulement le type de chambre, par exemple {room_types:a_room:or}."
  ask_room_type_keypad: Pour une simple tapez un, pour une double deux, pour des lits jumeaux trois, pour une triple quatre, pour une familiale cinq, pour une suite six.
  ask_breakfast: Souhaitez-vous aussi le petit déjeuner ?
  ask_breakfast_simple: Voulez-vous le petit déjeuner ? Répondez par oui ou par non.
  ask_breakfast_keypad: Avec le petit déjeuner, tapez un. Sans, tapez deux.
  ask_name: À quel nom dois-je réserver ?
  ask_name_simple: Dites-moi seulement votre nom de famille.
  ask_name_keypad: Écrivez le nom au clavier. Pour chaque lettre, tapez sa touche, puis sa position sur la touche. Pour le A, deux un. Pour le R, sept trois. Terminez par dièse.
  ask_spelling_simple: Épelez le nom une lettre à la fois, par exemple «D comme Daniel».
  ask_spelling_keypad: Écrivez le nom au clavier. Pour chaque lettre, tapez sa touche, puis sa position sur la touche. Pour le A, deux un. Pour le R, sept trois. Terminez par dièse.
  too_far_ahead: "Pour l'instant, nous prenons les réservations jusqu'au {date:date}."
  departure_before_arrival: "Le départ doit suivre l'arrivée, qui est le {check_in:date}."
  departure_dropped: "Le départ du {check_out:date} ne convient donc plus."
  too_few_nights: Le séjour est d'au moins une nuit.
  too_few_adults: Il faut au moins un adulte.
  too_few_rooms: Il faut au moins une chambre.
  too_many_nights: "Je peux réserver {nights:nights} au plus."
  too_many_rooms: "Je peux réserver {rooms:room_count} au plus. Pour les groupes, adressez-vous à la réception."
  party_too_large: Pour un tel groupe, il faut vous adresser à la réception.
  no_such_room: "Nous n'avons pas ce type de chambre. Je peux vous proposer {room_types:a_room:or}."
  one_room_type: Une réservation ne peut contenir qu'un type de chambre. Nous en ferons une seconde pour l'autre, juste après.
  no_breakfast: Nous ne servons pas de petit déjeuner.
  too_small: "{rooms:rooms} {rooms:is_not_enough} pour {guests:people}."
  too_short: "À cette période, le séjour minimum est de {min_nights:nights}."
  closed: Je regrette, nous ne prenons pas de réservations à ces dates.
  full: "Je regrette, je n'ai pas {rooms:rooms} à ces dates."
  nothing_near: Je ne trouve rien non plus les jours voisins.
  offer_room: "Je peux vous proposer {rooms:rooms}, à {total:money} pour {nights:nights}. Cela vous convient ?"
  offer_dates: "J'ai {rooms:rooms} du {check_in:date} au {check_out:date}, à {total:money}. Cela vous convient ?"
  offer_nights: "Voulez-vous rester {nights:nights}, jusqu'au {check_out:date} ?"
  left_as_it_was: Alors je ne change rien.
  confirm_booking: "[{another:another} ]Je récapitule : {rooms:stay}, au nom de {name}. Au total, {total:money}. Je confirme la réservation ?"
  confirm_booking_again: Je confirme la réservation que je vous ai lue ?
  things_changed: Un instant, quelque chose a changé entre-temps.
  booked: "Votre réservation est confirmée. Votre code est {code:digit:pause}."
  your_code: "Votre code est {code:digit:pause}."

  # Changing and cancelling
  ask_booking_code: Quel est le code de la réservation ?
  ask_booking_code_simple: Dites-moi les six chiffres du code, un par un, ou tapez-les.
  ask_booking_code_keypad: Tapez les six chiffres du code au clavier.
  ask_rest_of_code: "{code:digit:pause}, et ensuite ?"
  ask_surname: À quel nom est la réservation ?
  ask_surname_simple: Dites-moi seulement le nom de famille de la personne qui a réservé.
  ask_surname_keypad: Écrivez le nom au clavier. Pour chaque lettre, tapez sa touche, puis sa position sur la touche. Pour le A, deux un. Pour le R, sept trois. Terminez par dièse.
  code_length: Le code a six chiffres.
  code_needed: Sans le code, je ne peux pas chercher la réservation. La réception pourra vous aider.
  no_match: "Je ne trouve pas de réservation avec le code {code:digit:pause}, au nom de {name}."
  too_many_attempts: Par sécurité, je ne peux pas faire d'autres essais.
  already_cancelled: Cette réservation a déjà été annulée.
  already_begun: Ce séjour a déjà commencé ou est terminé. Il faut vous adresser à la réception.
  booking_found: "Voici la réservation : {rooms:stay}."
  ask_change: Que voulez-vous modifier ?
  ask_change_simple: Donnez-moi seulement la nouvelle information, par exemple «trois nuits», ou «arrivée le vingt mai».
  ask_change_keypad: Utilisez le clavier. Pour l'arrivée tapez un, pour les nuits deux, pour les personnes trois, pour la chambre quatre, pour le petit déjeuner cinq, pour le nom six.
  confirm_change: "La réservation devient : {rooms:stay}, au nom de {name}. Au total, {total:money}. Je confirme la modification ?"
  confirm_change_again: Je confirme la modification que je vous ai lue ?
  changed: "La modification est faite. Votre code reste {code:digit:pause}."
  confirm_cancellation: "La réservation au nom de {name} est pour {rooms:rooms}, {one_month:period}.[ {late:late_notice}] Voulez-vous vraiment l'annuler ?"
  confirm_cancellation_again: J'annule la réservation que je vous ai lue ?
  cancelled: La réservation est annulée.

  # Questions about the hotel
  answer: "{text}"
  no_answer: Je regrette, je ne le sais pas. Vous pouvez le demander à la réception.
  price_a_night: "Pour une nuit, {rates:rate:pause}[, {seasonal:by_season}]."
  price_of_stay: "{rooms:rooms} pour {nights:nights} à partir du {check_in:date}, {breakfast:breakfast}, {rooms:costs} {total:money}."
  breakfast_price: "Le petit déjeuner coûte {price:money} par personne[, {child_price:money} pour les enfants]."
  breakfast_included: Le petit déjeuner est compris dans le prix.
  free_cancellation: "L'annulation est gratuite {days:days_before}."
  offer_booking: Voulez-vous réserver ?

  # Trains
  ask_origin: D'où partez-vous ?
  ask_origin_simple: Dites-moi seulement la ville ou la gare de départ.
  ask_origin_keypad: Écrivez le nom italien de la ville de départ, une touche par lettre, puis dièse.
  ask_destination: Où voulez-vous aller ?
  ask_destination_simple: Dites-moi seulement la ville ou la gare d'arrivée.
  ask_destination_keypad: Écrivez le nom italien de la ville d'arrivée, une touche par lettre, puis dièse.
  ask_which_place: "Voulez-vous dire {places:place:or}[, {more:or_another}] ?"
  ask_which_place_simple: "Dites-moi le nom complet : {places:place:or}."
  ask_which_place_keypad: "{places:place_key:pause}."
  ask_date: Quel jour voulez-vous partir ?
  ask_date_simple: Dites-moi seulement le jour, par exemple «aujourd'hui», «demain» ou «vingt mai».
  ask_date_keypad: Tapez le jour et le mois, en quatre chiffres. Pour le vingt mai, deux zéro zéro cinq.
  ask_depart_after: À quelle heure voulez-vous partir ?
  ask_depart_after_simple: Dites-moi seulement l'heure, par exemple «à neuf heures».
  ask_depart_after_keypad: Tapez l'heure et les minutes, en quatre chiffres. Pour neuf heures trente, zéro neuf trois zéro.
  ask_train_type: Quel type de train préférez-vous ?
  ask_train_type_simple: Dites «grande vitesse», «intercity» ou «régional».
  ask_train_type_keypad: Pour la grande vitesse tapez un, pour l'intercity deux, pour le régional trois.
  ask_travel_class: Première ou seconde classe ?
  ask_travel_class_simple: Dites «première classe» ou «seconde classe».
  ask_travel_class_keypad: Pour la première classe tapez un, pour la seconde deux.
  unserved: "Je regrette, {place} ne figure pas dans cet horaire."
  unserved_demo: "Je regrette, {place} ne figure pas dans cet horaire de démonstration."
  same_place: Le départ et l'arrivée sont au même endroit.
  return_before_outward: "Le retour ne peut pas précéder l'aller, qui est le {date:date}."
  outside_timetable: "Je n'ai pas l'horaire du {date:date}. Le mien va du {first:date} au {last:date}."
  demo_timetable: J'utilise un horaire de démonstration, non valable pour voyager.
  route: "De {origin} à {destination}, {date:near_date}."
  journey: "{place:there_is}[ {train_type:a_train}] {departure:at_time}[ le {date:date}][ de {origin}], avec une arrivée[ à {destination}] {arrival:at_time}[ {next_day:next_day}][ et {changes:changes} à {via}]."
  chosen_journey: "{train_type:the_train} part de {origin} {departure:at_time} et arrive à {destination} {arrival:at_time}[ {next_day:next_day}]."
  change_at: "Vous changez à {station} : arrivée {arrival:at_time}, et départ[ de {walk_to}] {departure:at_time} avec {train_type:a_train}."
  no_changes: "Le train de {departure:the_time} est direct, sans correspondance."
  duration: "Avec le train de {departure:the_time}, le trajet dure {duration:duration}."
  arrival_time: "Le train de {departure:the_time} arrive à {destination} {arrival:at_time}[ {next_day:next_day}]."
  fare: "Pour le train de {departure:the_time}, le billet[ de {travel_class:travel_class}] coûte {price:money}."
  no_fare: Je n'ai pas le prix de ce trajet. Vous l'aurez au guichet.
  no_fares: Cet horaire n'indique pas les prix. Vous les aurez au guichet.
  no_classes: L'horaire ne distingue pas la première de la seconde classe.
  no_trains: "Je ne trouve pas de {wanted:trains} de {origin} à {destination} {date:near_date}[, {limited:at_that_hour}]."
  time_passed: Cette heure est déjà passée, voici les prochains trains.
  ask_other_train: Je ne vends pas de billets, mais je peux chercher un autre train. Dites «le suivant», ou bien le départ et la destination.
  ask_other_train_simple: Vous pouvez dire «le suivant», «combien ça coûte», ou un autre jour ou une autre heure.
  ask_other_train_keypad: Utilisez le clavier. Pour changer le départ tapez un, la destination deux, le jour trois, l'heure quatre. Pour le train suivant, cinq.
  no_earlier_train: Il n'y a pas de train plus tôt.
  no_later_train: Il n'y a pas de train plus tard dans la journée.
  offer_changes: Voulez-vous un trajet avec correspondance ?
  offer_any_train: Un autre type de train vous conviendrait-il ?
  offer_any_time: Voulez-vous entendre les autres trains de la journée ?
  offer_next_day: "Voulez-vous les trains pour {date:near_date} ?"
  offer_return: "Je cherche aussi le retour du {date:date} ?"

wordings:
  number: {0: zéro, 1: un, 2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit,
          9: neuf, 10: dix, 11: onze, 12: douze, 13: treize, 14: quatorze, 15: quinze,
          16: seize, 17: dix-sept, 18: dix-huit, 19: dix-neuf, 20: vingt,
          21: vingt et un, 22: vingt-deux, 23: vingt-trois, 24: vingt-quatre,
          25: vingt-cinq, 26: vingt-six, 27: vingt-sept, 28: vingt-huit, 29: vingt-neuf,
          30: trente, 31: trente et un, 32: trente-deux, 33: trente-trois,
          34: trente-quatre, 35: trente-cinq, 36: trente-six, 37: trente-sept,
          38: trente-huit, 39: trente-neuf, 40: quarante, 41: quarante et un,
          42: quarante-deux, 43: quarante-trois, 44: quarante-quatre, 45: quarante-cinq,
          46: quarante-six, 47: quarante-sept, 48: quarante-huit, 49: quarante-neuf,
          50: cinquante, 51: cinquante et un, 52: cinquante-deux, 53: cinquante-trois,
          54: cinquante-quatre, 55: cinquante-cinq, 56: cinquante-six,
          57: cinquante-sept, 58: cinquante-huit, 59: cinquante-neuf, other: "{it}"}
  feminine: {1: une, 21: vingt et une, 31: trente et une, 41: quarante et une,
             51: cinquante et une, other: "{it:number}"}
  digit: "{it:number}"
  hello: {day: bonjour, evening: bonsoir}
  anything_else: {"false": Puis-je faire autre chose pour vous, "true": Autre chose}
  check: {"false": "J'ai compris : {values:value:pause}. C'est bien cela ?", "true": "Voulez-vous dire {values:value:pause} ?"}
  request:
    book_room: réserver une chambre
    change_booking: modifier une réservation
    cancel_booking: annuler une réservation
    find_train: chercher un train
    operator: parler à un opérateur
    restart: recommencer
    goodbye: terminer l'appel
    price: connaître le prix
    check_in_time: connaître l'heure d'arrivée à l'hôtel
    check_out_time: connaître l'heure de départ de l'hôtel
    breakfast: des informations sur le petit déjeuner
    parking: des informations sur le parking
    pets: savoir si nous acceptons les animaux
    wifi: des informations sur le wi-fi
    address: savoir où nous sommes
    accessibility: des informations sur l'accessibilité
    cancellation_policy: connaître les conditions d'annulation
    payment: des informations sur le paiement
    duration: connaître la durée du voyage
    arrival_time: connaître l'heure d'arrivée
    changes: savoir s'il y a des changements
    first: le premier train
    second: le deuxième train
    third: le troisième train
    last: le dernier train
    next: le train suivant
    previous: le train précédent
  weekday: {1: lundi, 2: mardi, 3: mercredi, 4: jeudi, 5: vendredi, 6: samedi, 7: dimanche}
  month: {1: janvier, 2: février, 3: mars, 4: avril, 5: mai, 6: juin, 7: juillet, 8: août,
          9: septembre, 10: octobre, 11: novembre, 12: décembre}
  day: {1: premier, other: "{it:number}"}
  near: {today: aujourd'hui, tomorrow: demain}
  day_alone: "{weekday:weekday} {day:day}"
  date: "{weekday:weekday} {day:day} {month:month}[ {year}]"
  near_date: "[{near:near}, ]{it:date}"
  the_day: "le {day:day} {month:month}[ {year}]"
  its_weekday: "{weekday:weekday}"
  hour: {0: minuit, 1: une heure, 12: midi, other: "{it:feminine} heures"}
  the_time: "{hour:hour}[ {minute:feminine}]"
  at_time: "à {it:the_time}"
  hours: {1: une heure, other: "{it:feminine} heures"}
  minutes: {1: une minute, other: "{it:feminine} minutes"}
  duration: {short: "{minutes:minutes}", long: "{hours:hours}[ et {minutes:minutes}]"}
  one_unit: {eur: un euro, chf: un franc, usd: un dollar, gbp: une livre, other: "un {it}"}
  currency: {eur: euros, chf: francs, usd: dollars, gbp: livres, other: "{it}"}
  units: {1: "{currency:one_unit}", other: "{it} {currency:currency}"}
  cents: {1: un centime, other: "{it} centimes"}
  money: "{units:units}[ et {cents:cents}]"
  letter: {a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H, i: I, j: J, k: K, l: L, m: M, n: N,
          o: O, p: P, q: Q, r: R, s: S, t: T, u: U, v: V, w: W, x: X, y: Y, z: Z,
          other: "{it}"}

  nights: {1: une nuit, other: "{it:feminine} nuits"}
  people: {1: une personne, other: "{it:feminine} personnes"}
  adults: {1: un adulte, other: "{it:number} adultes"}
  children: {0: aucun enfant, 1: un enfant, other: "{it:number} enfants"}
  party: {0: "{adults:people}", other: "{adults:adults} et {children:children}"}
  how_many_guests: {"false": Pour combien de personnes, "true": Combien d'adultes}
  room_count: {1: une chambre, other: "{it:feminine} chambres"}
  a_room:
    single: une chambre simple
    double: une chambre double
    twin: une chambre à lits jumeaux
    triple: une chambre triple
    family: une chambre familiale
    suite: une suite
  many_rooms:
    single: chambres simples
    double: chambres doubles
    twin: chambres à lits jumeaux
    triple: chambres triples
    family: chambres familiales
    suite: suites
  rooms: {1: "{room_type:a_room}", other: "{it:feminine} {room_type:many_rooms}"}
  is_not_enough: {1: ne suffit pas, other: ne suffisent pas}
  costs: {1: coûte, other: coûtent}
  breakfast: {"true": avec petit déjeuner, "false": sans petit déjeuner}
  period:
    "true": "du {check_in:day_alone} au {check_out:date}"
    "false": "du {check_in:date} au {check_out:date}"
  stay: "{rooms:rooms} pour {children:party}, {one_month:period}, {nights:nights}, {breakfast:breakfast}"
  rate:
    fixed: "{room_type:a_room} coûte {price:money}"
    seasonal: "{room_type:a_room} va de {price:money} à {highest:money}"
  by_season: selon la saison
  days_before:
    0: jusqu'au jour de l'arrivée
    1: jusqu'à la veille de l'arrivée
    other: "jusqu'à {it:number} jours avant l'arrivée"
  another: Celle-ci s'ajoute à la réservation précédente.
  late_notice: Le délai d'annulation gratuite est dépassé.
  unfinished: {book: à la réservation de la chambre, travel: au train, other: à votre réservation}

  place: "{name}"
  place_key: "pour {name} tapez {key:number}"
  or_another: ou une autre gare
  there_is: {1: il y a, other: ou bien}
  a_train:
    high_speed: un train à grande vitesse
    intercity: un intercity
    regional: un train régional
    bus: un autocar
    other: un train
  the_train:
    high_speed: le train à grande vitesse
    intercity: l'intercity
    regional: le train régional
    bus: l'autocar
    other: le train
  trains:
    direct: train direct
    high_speed: train à grande vitesse
    intercity: train intercity
    regional: train régional
    other: train
  changes: {1: une correspondance, other: "{it:feminine} correspondances"}
  next_day: le lendemain
  at_that_hour: à cette heure-là
  travel_class: {1: première classe, other: seconde classe}
  part_of_day: {morning: le matin, afternoon: l'après-midi, evening: le soir, night: la nuit}

  value:
    check_in: "arrivée {value:near_date}"
    check_out: "départ {value:near_date}"
    nights: "{value:nights}"
    adults: "{value:adults}"
    children: "{value:children}"
    rooms: "{value:room_count}"
    room_type: "{value:a_room}"
    breakfast: "{value:breakfast}"
    name: "au nom de {value}"
    booking_code: "code {value:digit:pause}"
    origin: "de {value}"
    destination: "pour {value}"
    date: "{value:near_date}"
    return_date: "retour {value:near_date}"
    depart_after: "départ {value:at_time}"
    depart_before: "départ avant {value:the_time}"
    arrive_by: "arrivée avant {value:the_time}"
    part_of_day: "{value:part_of_day}"
    train_type: "{value:a_train}"
    travel_class: "{value:travel_class}"
    direct: sans correspondance

joiners:
  and: [", ", " et "]
  or: [", ", " ou "]
  pause: [", ", ", "]

contractions:
  de A: d'A
  de E: d'E
  de I: d'I
  de O: d'O
  de U: d'U
  De A: D'A
  De E: D'E
  De I: D'I
  De O: D'O
  De U: D'U
  de une: d'une
  pas une chambre: pas de chambre
  pas une suite: pas de suite
