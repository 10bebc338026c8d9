"""Invalid inputs of any size, each built to break a chosen rule.

The small invalid inputs of one fixed size are in generators/defects.py. That module stays where
it is, because stored pickles name it.
"""
