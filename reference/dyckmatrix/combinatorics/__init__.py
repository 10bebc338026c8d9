"""Listing and counting."""
