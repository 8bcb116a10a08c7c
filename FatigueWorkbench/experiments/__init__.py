"""Fits to test data."""
