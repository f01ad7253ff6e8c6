"""LTI 1.3: students and lecturers come from their course, and the points go back to it."""
