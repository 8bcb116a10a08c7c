"""Residual stress profiles and the state of a surface."""
