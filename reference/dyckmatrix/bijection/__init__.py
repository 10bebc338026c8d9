"""Convert between the three kinds of value (words, matrices and digraphs), within size limits."""
