"""Graphs as short strings, so that a test can set a file beside its reading."""

from ftviz.formats.reading import ReadOptions, read_bytes


def read(content, name="", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, name, ReadOptions(**options))


def described(graph):
    """Sorted edges as `a~b` or `a~b=2`, then the isolated vertices."""
    edges = [
        "~".join(sorted((graph.labels[a], graph.labels[b]))) + ("" if w == 1 else f"={w:g}")
        for a, b, w in zip(graph.u, graph.v, graph.w, strict=True)
    ]
    lone = [label for label, degree in zip(graph.labels, graph.degree, strict=True) if not degree]
    return " | ".join(sorted(edges) + sorted(lone))


def check(content, expected, warning="", *, name="", kind=None, **options):
    """The file reads as expected, with the given words in a warning, or else with no warning."""
    reading = read(content, name, **options)
    assert described(reading.graph) == expected
    assert kind in (None, reading.format)
    if warning:
        assert warning in " ".join(reading.warnings)
    else:
        assert reading.warnings == ()
    return reading
