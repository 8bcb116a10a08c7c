"""The methods against published fatigue tests."""
