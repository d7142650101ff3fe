"""Graph files, saved runs and share links. Internal."""
