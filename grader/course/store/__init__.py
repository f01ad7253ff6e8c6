"""The database: its schema and migrations, backups, and what is stored about a student."""
