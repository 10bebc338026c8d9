"""The maps between words, matrices and digraphs."""
