"""Finds what a wrong number is likely to come from, where the task's author named nothing."""
