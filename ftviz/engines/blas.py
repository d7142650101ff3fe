"""Keep BLAS on one thread while a solve uses it.

Its own threads would fight the other solves of a server, and make results depend on the machine.
"""

import threading
from contextlib import ContextDecorator
from typing import Any

import scipy.linalg  # noqa: F401  The controller only sees libraries that are loaded.
from threadpoolctl import ThreadpoolController


class _OneThread(ContextDecorator):
    """The setting is the whole process's, so the first user in sets it and the last restores it."""

    def __init__(self) -> None:
        self._controller = ThreadpoolController()
        self._lock = threading.Lock()
        self._users = 0
        self._limit: Any = None

    def __enter__(self) -> None:
        with self._lock:
            if self._users == 0:
                self._limit = self._controller.limit(limits=1, user_api="blas")
            self._users += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._users -= 1
            if self._users == 0:
                self._limit.restore_original_limits()


one_blas_thread = _OneThread()
