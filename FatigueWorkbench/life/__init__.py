"""Load cycles and mean stress."""
