"""The translator that ships with Sportello: a phrase table estimated from task sentences."""
