"""List and count words, matrices, digraphs and their quotients."""
