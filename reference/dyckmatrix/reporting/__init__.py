"""Helpers that the reports share for writing text, JSON, Markdown and JUnit XML."""
