version: 1
name: Locanda del Ponte
phone: 0165 01234
rooms:
  double: {count: 1, sleeps: 2, price: 70.10}
  triple: {count: 1, sleeps: 3, price: 95}
seasons:
  - {from: 08-01, to: 08-31, prices: {double: 100.20}, min_nights: 3}
  - {from: 2027-11-01, to: 2027-11-30, closed: true}
breakfast: {adult: 0}
answers:
  pets: Non accettiamo animali
