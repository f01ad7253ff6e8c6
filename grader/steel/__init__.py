"""Steel for the tasks: sections, materials, structural mechanics and the rules of EN 1993.

What this module exports is public, with the rules in `ec3`. The other modules serve the built-in
tasks and may change.
"""

from grader.steel import ec3
from grader.steel.materials import E, G, Steel
from grader.steel.profiles import series
from grader.steel.sections import Section

__all__ = ["E", "G", "Section", "Steel", "ec3", "series"]
