"""Graphs, cuts, the adversary, steps and results. Internal."""
