"""Fault Tolerant Max-Cut: choose a cut that stays large after an adversary deletes k vertices.

The names listed here are the public interface. Every submodule is internal.
"""

from ftviz.api import Recorder, Run, ft_value, load_run, read_graph, solve, trace
from ftviz.core.errors import InputError
from ftviz.core.results import Result
from ftviz.core.steps import Step

__version__ = "1.0.0"
__all__ = [
    "InputError",
    "Recorder",
    "Result",
    "Run",
    "Step",
    "ft_value",
    "load_run",
    "read_graph",
    "solve",
    "trace",
]
