"""Calculations beside the main check: fits, closed forms, calibrations and comparisons."""
