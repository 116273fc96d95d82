"""Which slot a bare date, time, place, number or name belongs to."""
