"""What a solve may spend: time and cores. Also how it is stopped, and how it reports progress."""

from __future__ import annotations

import math
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

T = TypeVar("T")
LOADER: ContextVar[Callable[[Callable[[], Any]], Any]] = ContextVar(
    "loader", default=lambda work: work()
)
"""How this thread gets one-off work done. One with a low priority hands it to another."""


@dataclass(frozen=True)
class Progress:
    """What a solve is doing, and the best value and bound on its own objective so far."""

    message: str
    seconds: float
    value: float | None = None
    bound: float | None = None


class Budget:
    """Long work asks `expired()` at least every tenth of a second, and winds up when it is."""

    def __init__(
        self,
        seconds: float = math.inf,
        *,
        on_progress: Callable[[Progress], None] | None = None,
        threads: int | None = None,
    ) -> None:
        self.seconds = seconds
        self.threads = threads or min(os.cpu_count() or 1, 8)
        self.cut_short = False
        """Whether the clock or a stop has changed what the solve did."""
        self._on_progress = on_progress
        self._parent: Budget | None = None
        self._stop = threading.Event()
        self._began = time.monotonic()

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._began

    @property
    def remaining(self) -> float:
        own = 0.0 if self._stop.is_set() else max(0.0, self.seconds - self.elapsed)
        return own if self._parent is None else min(own, self._parent.remaining)

    @property
    def stopped(self) -> bool:
        return self._stop.is_set()

    def expired(self) -> bool:
        """Whether to wind up now. Ask only when there is work left: True marks the result."""
        if self.remaining > 0:
            return False
        for budget in self._lineage():
            budget.cut_short = True
        return True

    def stop(self) -> None:
        """End the solve early; safe from any thread."""
        self._stop.set()

    def part(self, seconds: float) -> Budget:
        """A budget for one phase, which also ends when this one does."""
        child = Budget(seconds, threads=self.threads)
        child._parent = self
        return child

    def report(self, message: str, value: float | None = None, bound: float | None = None) -> None:
        *_, root = self._lineage()
        if root._on_progress is not None:
            root._on_progress(Progress(message, root.elapsed, value, bound))

    def load(self, message: str, work: Callable[[], T]) -> T:
        """Do one-off work, such as an import or compiling a kernel, off the clock."""
        self.report(message)
        began = time.monotonic()
        try:
            loaded: T = LOADER.get()(work)
        finally:
            for budget in self._lineage():
                budget._began += time.monotonic() - began
        return loaded

    def _lineage(self) -> Iterator[Budget]:
        budget: Budget | None = self
        while budget is not None:
            yield budget
            budget = budget._parent
