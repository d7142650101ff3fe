"""The paper, one file an algorithm, and the table that lists them. Internal."""
