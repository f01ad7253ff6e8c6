"""The rules of marking. Each is a function that gives its finding for an answer, or None."""
