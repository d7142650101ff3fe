"""What a user can say about a file, and what they are told of it."""

from dataclasses import dataclass

from ftviz.core.graph import Graph
from ftviz.core.rules import Repeats


@dataclass(frozen=True)
class ReadOptions:
    """None leaves a choice to the reader, which warns when it is in doubt."""

    format: str | None = None
    columns: tuple[str, ...] | None = None
    """A table's source and target columns, each by header name or by number from 1."""
    header: bool | None = None
    repeats: Repeats = "auto"
    unweighted: bool = False
    weight: str | None = None
    """The column or edge attribute that holds the weights."""
    encoding: str | None = None


@dataclass(frozen=True)
class Reading:
    """A graph, and how its file was understood."""

    graph: Graph
    format: str
    warnings: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    """The columns that could hold an edge's ends; empty unless the file is a table of edges."""
    ends: tuple[str, ...] = ()
    weight: str | None = None
    weight_choices: tuple[str, ...] = ()
