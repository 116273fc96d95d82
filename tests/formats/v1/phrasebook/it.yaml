version: 1
sentences:
  ask_nights: Quante notti si ferma?
