"""The study, and the one function that runs it."""
