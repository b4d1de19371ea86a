"""The study format: its tables and its settings."""
