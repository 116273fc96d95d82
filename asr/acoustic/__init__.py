"""The Italian acoustic model: our phone network on the frozen encoder of Whisper."""
