"""The classic hybrid of Cosi and Hosom, kept as a yardstick for the default model."""
