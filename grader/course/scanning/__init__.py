"""Scanned sheets: their pages, what was read on them, and the markers' work on them."""
