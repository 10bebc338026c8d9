"""A value explained to a person: checked, traced or drawn."""
