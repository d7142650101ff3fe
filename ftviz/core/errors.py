"""The one error that ftviz raises on purpose."""


class InputError(ValueError):
    """A graph, file or setting that can't be used. The message names the cause."""


def quoted(value: object, limit: int = 40) -> str:
    """A user's value for a message: in quotes, on one line, and cut to a readable length."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: limit + 1])
    return f'"{text[:limit]}…"' if len(text) > limit else f'"{text}"'
