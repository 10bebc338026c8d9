"""Reading and writing text, and drawing pictures."""
