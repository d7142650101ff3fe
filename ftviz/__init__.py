"""Fault Tolerant Max-Cut."""
