"""Elements, the free surface and the stress below it. Knows no fatigue."""
