"""Numeric kernels: the SDP, exact search and heuristic search. Internal."""
