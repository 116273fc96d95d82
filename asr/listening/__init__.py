"""A live stream in, utterances out: echo removal, voice activity and pauses."""
