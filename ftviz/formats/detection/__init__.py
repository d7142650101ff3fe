"""Telling a file's format from its contents, with its name as a hint."""

Guess = tuple[str, list[str]]
"""A format's name, and a warning if the file could be read another way."""
