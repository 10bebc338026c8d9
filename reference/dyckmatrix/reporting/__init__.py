"""What the reports share, in text, JSON, Markdown and JUnit XML."""
