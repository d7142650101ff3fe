"""A run as plain data for the browser. Internal."""
