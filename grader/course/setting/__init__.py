"""Before the exam: its file, its roster, its variants, and what is handed out."""
