"""Marks drawn diagrams of N, V and M.

`entry` reads a drawing, `targets` says what its ordinates may be, `laws` holds the statics that tie
them together, `following` finds those that stand, `faults` names what is amiss with the others,
and `judging` gives the points.
"""
