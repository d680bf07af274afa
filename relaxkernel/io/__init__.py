"""Readers of profiles, gridded files and stars."""
