"""The objects of the paper, and the conditions that they meet."""
