"""How new words are found, weighed and kept from doing harm. Storage and wiring are in `app`."""
