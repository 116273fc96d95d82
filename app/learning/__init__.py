"""Learning while calls go on: the owner's changes, the replay gate and the background learner."""
