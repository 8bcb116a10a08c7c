"""One file per method: arrays in, safety factors out."""
