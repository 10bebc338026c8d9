"""Listing, sampling and counting."""
