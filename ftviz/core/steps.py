"""What an algorithm yields as it works, and what it returns at the end."""

from collections.abc import Callable, Generator, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar, cast

import numpy as np

from ftviz.core.graph import Floats, Graph, Side, members

Vertex_co = TypeVar("Vertex_co", covariant=True)
Answer = TypeVar("Answer")


@dataclass(frozen=True, slots=True)
class Step(Generic[Vertex_co]):
    """One step of a run, as plain data.

    Attributes:
        kind: What happened, such as "type-1".
        line: The name of its pseudocode line.
        moved: The vertices that changed side.
        facts: The numbers that justified it, as JSON values. Which keys a kind has is internal.
    """

    kind: str
    line: str
    moved: tuple[Vertex_co, ...] = ()
    facts: Mapping[str, Any] = field(default_factory=dict)


Distribution = tuple[tuple[float, Side], ...]
"""Cuts with their probabilities, which add up to 1."""


@dataclass(frozen=True, eq=False)
class Outcome:
    """An algorithm's answer. It claims no value: that is recomputed from the answer."""

    answer: Side | Distribution
    bound: float = float("inf")
    """A proved upper bound on φ* (on μ*, for a distribution), if the algorithm found one."""
    warnings: tuple[str, ...] = ()


Steps = Generator[Step[int], None, Outcome]
"""An algorithm at work. Replaying `moved` from the start cut ends on the answer, if it is a cut."""


def drain(
    steps: Generator[Step[int], None, Answer], on_step: Callable[[Step[int]], None] | None = None
) -> Answer:
    """Take every step, and give what the algorithm returns."""
    while True:
        try:
            step = next(steps)
        except StopIteration as end:
            return cast(Answer, end.value)
        if on_step:
            on_step(step)


class Shown:
    """The cut that a run's steps have shown so far, for algorithms that jump from cut to cut."""

    def __init__(self, graph: Graph, start: Iterable[int] = ()) -> None:
        self.side = graph.side_of(start)

    def change_to(self, side: Side) -> tuple[int, ...]:
        """Make `side` the shown cut, and return the step's `moved`."""
        moved = members(side != self.side)
        self.side = side.copy()
        return moved


def expected_crossing(graph: Graph, distribution: Distribution) -> Floats:
    """Each edge's weight times the probability that it crosses."""
    weights = np.zeros(graph.m)
    for probability, side in distribution:
        weights += probability * graph.crossing(side)
    return weights
