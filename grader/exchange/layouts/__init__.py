"""From cells to records and back, in the layouts that people and their systems use."""
