"""Wiring and the outside world: the call loop, commands, server, telephony and storage."""
