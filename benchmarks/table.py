"""The rows that every benchmark prints: work, ours, peer, ratio, target, met."""

import re
import resource
import sys
from pathlib import Path


def print_row(*cells: str, met: bool) -> None:
    print(f"| {' | '.join(cells)} | {'yes' if met else 'no'} |", flush=True)


def peak_megabytes() -> float:
    """The most memory that this process has held."""
    if sys.platform == "linux":  # There, ru_maxrss starts from the parent's peak.
        return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
