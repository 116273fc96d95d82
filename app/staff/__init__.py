"""What the hotel's staff take out and put in: exports, blocked rooms and the webhook."""
