"""Turn the text that a person or a program wrote into plain data, for the definitions to judge.

Each token is read as data, is syntax of a known form, is left out with a note, or is refused by
name. `parsing.py` runs the passes in order, and is the place to start.
"""
