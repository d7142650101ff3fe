"""Work that is the same for every vertex: a step each in a small graph, in bulk in a large one."""

_MOST_STEPS = 16


def in_batches(count: int) -> list[range]:
    """0..count-1 as a few consecutive ranges."""
    size = max(1, -(-count // _MOST_STEPS))
    return [range(first, min(first + size, count)) for first in range(0, count, size)]
