"""Other languages: translated into several Italian candidates, for the same Italian parser."""
