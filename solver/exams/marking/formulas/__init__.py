"""Formulas as responses: reading them as students write, and comparing their values with the key's."""
