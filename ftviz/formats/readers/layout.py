"""Where a table of edges starts, whether it has a header, and what its columns hold."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import dropwhile

from ftviz.core.errors import InputError, quoted
from ftviz.core.rules import counted
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.rows import Row, Table
from ftviz.formats.weights import (
    WEIGHT_NAMES,
    is_number,
    is_whole,
    listed,
    name_key,
    unused_numbers,
    usual_weight,
)

_END = r"(node|vertex)?{}(node|vertex)?(id|name|label)?"
_END_NAMES = [
    (re.compile(_END.format(source)), re.compile(_END.format(target)))
    for source, target in (
        ("(source|src|from)", "(target|tgt|trg|dst|dest|destination|to|sink)"),
        ("(origin|start|sender|tail|parent|ego)", "(dest|destination|end|receiver|recipient|head|child|alter)"),
        ("(von|quelle|origen|origem|de)", "(nach|ziel|destino|cible|vers|para)"),
        ("(node|vertex)(1|a|u|i)", "(node|vertex)(2|b|v|j)"),
    )
]  # fmt: skip
_WEIGHT_LIKE = ("strength", "count", "freq", "frequency", "cost", "capacity", "score", "rating")
_NOT_WEIGHT = re.compile(r"^$|id$|^(key|index|type|class|group|label|t|ts)$|time|date|year")


@dataclass
class Layout:
    """Columns are numbered from 0 here."""

    first_line: int
    header: list[str] | None
    names: dict[int, str] = field(default_factory=dict)
    source: int = 0
    target: int = 1
    weight: int | None = None
    numeric: list[int] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def named_ends(cells: list[str]) -> tuple[int, int] | None:
    """The columns that this row, taken as a header, names as the two ends."""
    keys = [name_key(cell) for cell in cells[:100]]
    for patterns in _END_NAMES:
        source, target = ([i for i, key in enumerate(keys) if p.fullmatch(key)] for p in patterns)
        if source and target:
            return source[0], target[0]
    return None


def is_named_header(cells: list[str], below: list[Row]) -> bool:
    """Whether the row names both ends, and is neither a sentence nor an edge."""
    width = max((len(row) for _, row in below), default=len(cells))
    if named_ends(cells) is None or (
        len(cells) > width + 2
        and {"from", "to"} <= set(cells[1:])
        and "" not in cells
        and cells[0].istitle()
    ):
        return False
    return len(cells) != 3 or not is_number(cells[2])


def without_titles(table: Table) -> tuple[list[Row], list[str]]:
    """The sample from where the table proper starts, and a warning for what stood above it."""
    rows = table.sample
    start = next(
        (i for i in range(min(30, len(rows))) if is_named_header(rows[i][1], rows[i + 1 :])), None
    )
    if start is None or (start and _looks_like_data(rows[:start], rows[start:])):
        start = _title_count(rows, table.separator is None)
    if not start:
        return rows, []
    title = quoted(" ".join(filter(None, rows[0][1])))
    return rows[start:], [f"Skipped {counted(start, table.unit)} above the table, from {title}."]


def _looks_like_data(above: list[Row], table: list[Row]) -> bool:
    names = {cell for _, cells in table for cell in cells if cell}
    return all(len(cells) == len(table[0][1]) and names & set(cells) for _, cells in above)


def _title_count(rows: list[Row], spaced: bool) -> int:
    if len(rows) < 3:
        return 0
    body = [cells for _, cells in rows[min(10, len(rows) // 2) :]]
    width = Counter(map(len, body)).most_common(1)[0][0]
    numeric = all(is_number(cell) for cells in body for cell in cells[:2])
    names = {cell for cells in body for cell in cells}
    if width < 2:
        return 0
    for count, (_, cells) in enumerate(rows[: len(rows) - len(body) + 1]):
        filled = [cell for cell in cells if cell]
        if len(filled) == 1:
            title = " " in filled[0] or (numeric and not is_number(filled[0]))
        elif spaced and numeric:
            title = not is_number(cells[0]) and (
                len(cells) not in (width, width - 1) or not is_number(rows[count + 1][1][0])
            )
        else:
            title = spaced and len(cells) > max(map(len, body)) and not names & set(cells[:2])
        if not title:
            return count
    return 0


def find_layout(table: Table, options: ReadOptions) -> Layout:
    rows, warnings = without_titles(table)
    header = _commented_header(table, rows) if options.header is None else None
    if header is None and _has_header(table, rows, options, warnings):
        header, rows = rows[0][1], rows[1:]
        first_line = rows[0][0] if rows else table.sample[-1][0] + 1
    else:
        first_line = rows[0][0]
    body = [cells for _, cells in rows]
    if header and body and _has_row_names(header, body):
        header = ["", *header]
    layout = Layout(first_line, header, warnings=warnings)
    titles = header or []
    for i in range(min(1000, max(2, len(titles), *map(len, body)))):
        title, cells = titles[i] if i < len(titles) else "", _column(body, i)
        if title or cells:
            layout.names[i] = title if title and titles.count(title) == 1 else str(i + 1)
        if cells and 2 * sum(map(is_number, cells)) >= len(cells):
            layout.numeric.append(i)
    _choose_ends(layout, body, options)
    layout.numeric = [i for i in layout.numeric if i not in (layout.source, layout.target)]
    if options.weight is not None:
        layout.weight = _find_column(layout, options.weight, "--weight")
        if layout.weight in (layout.source, layout.target):
            raise InputError("--weight names a column that holds one end of the edges.")
    elif not options.unweighted:
        layout.weight = _named_weight(layout) if header else _third_column(layout, body)
    return layout


def _column(body: list[list[str]], index: int) -> list[str]:
    return [cells[index] for cells in body if index < len(cells) and cells[index]]


def _counts_rows(body: list[list[str]], index: int) -> bool:
    cells = _column(body, index)
    return len(cells) == len(body) and all(map(is_whole, cells)) and len(set(cells)) == len(cells)


def _has_row_names(header: list[str], body: list[list[str]]) -> bool:
    """R writes a number before each row, and no title above these."""
    return (
        all(len(cells) == len(header) + 1 and cells[0] == str(i) for i, cells in enumerate(body, 1))
        and len(body) > 1
    )


def _commented_header(table: Table, rows: list[Row]) -> list[str] | None:
    if not table.comments or is_named_header(rows[0][1], rows[1:]):
        return None
    cells = [cell.strip() for cell in table.comments[-1].lstrip("#%/ ").split(table.separator)]
    width = max(2, *(len(row) for _, row in rows))
    named = named_ends(cells) == (0, 1) or usual_weight(cells[2:])
    return (
        cells
        if named and len(cells) == width and rows[0][1][0][:1] + table.comments[-1][:1] != "##"
        else (cells if named and len(cells) == width and table.comments[-1][1:2] == " " else None)
    )


def _has_header(table: Table, rows: list[Row], options: ReadOptions, warnings: list[str]) -> bool:
    if options.header is not None:
        return options.header
    (line, first), body = rows[0], [cells for _, cells in rows[1:]]
    asked = [
        name for name in (*(options.columns or ()), options.weight or "") if not is_whole(name)
    ]
    if {name.casefold() for name in asked if name} & {cell.casefold() for cell in first}:
        return True
    ends = [cell for cell in first if cell][:2]
    if len(ends) < 2:
        return False

    def recurs() -> bool:
        later = dropwhile(lambda row: row[0] <= line, table.rows())
        return any((ends[0] in cells or ends[1] in cells) and cells != first for _, cells in later)

    def choose(header: bool) -> bool:
        reading = (
            "a header (--no-header makes it an edge)"
            if header
            else "an edge (--header makes it a header)"
        )
        warnings.append(f"{table.unit.title()} {line}, {listed(ends)}, was read as {reading}.")
        return header

    if is_named_header(first, rows[1:]):
        if len(first) > 2 or not any(set(ends) & set(cells) for cells in body if cells != first):
            return True
        return choose(table.separator is not None)
    if not first[0] and body and all(cells[0] for cells in body) and _counts_rows(body, 0):
        return True  # The index column that pandas and R write.
    if any(map(is_number, first)):
        by_pandas = first == ["0", "1", "2"][: len(first)] and len(body) > 1
        return by_pandas and not any(is_number(cells[0]) for cells in body) and choose(True)
    above_numbers = [
        i for i, cell in enumerate(first)
        if cell and (column := _column(body, i)) and all(map(is_number, column))
    ]  # fmt: skip
    if usual_weight(first[2:]) or (len(above_numbers) > 1 and len(body) > 1):
        return True
    if not body or recurs():
        # A word among weights, under names that are vertices, is a bad weight and not a header.
        return bool(above_numbers) and above_numbers[0] < 2 and choose(False)
    if above_numbers:
        return choose(True)
    return _judge_lone_pair(ends, body, table.separator is not None, choose)


def _judge_lone_pair(ends, body, separated, choose) -> bool:  # type: ignore[no-untyped-def]
    """Nothing else mentions these two names: a header, unless they resemble the other names."""

    def stem(name: str) -> str:
        return name_key(name).rstrip("0123456789")

    names = Counter(cell for cells in body for cell in cells[:2])
    stems = set(map(stem, names))
    if stem(ends[0]) in stems or all(len(name) == 1 for name in (*ends, *names)):
        return False
    numbered_pair = len(ends[0]) > 1 and name_key(ends[0])[:-1] == name_key(ends[1])[:-1]
    connected = len(body) >= 4 and all(names[c[0]] + names[c[1]] > 2 for c in body if c[1:])
    return bool(choose(numbered_pair or ends == ["u", "v"] or (separated and connected)))


def _find_column(layout: Layout, wanted: str, option: str) -> int:
    for spell in (str, str.casefold):
        for index, name in layout.names.items():
            if spell(name) == spell(wanted.strip()):
                return index
    if is_whole(wanted.strip()) and int(wanted) - 1 in layout.names:
        return int(wanted) - 1
    raise InputError(
        f"{option}: the table has no column {quoted(wanted)}. "
        f"Its columns are {listed(list(layout.names.values()))}."
    )


def _choose_ends(layout: Layout, body: list[list[str]], options: ReadOptions) -> None:
    if options.columns is not None:
        layout.source, layout.target = (
            _find_column(layout, c, "--columns") for c in options.columns
        )
        if layout.source == layout.target:
            raise InputError("--columns needs two different columns.")
        return
    if layout.header and (named := named_ends(layout.header)):
        layout.source, layout.target = named
        return
    titles = dict(enumerate(map(name_key, layout.header or [])))
    free = [i for i in layout.names if titles.get(i) not in WEIGHT_NAMES]
    if len(free) > 2 and titles.get(free[0]) in ("", "id", "index", "edge", "edgeid"):
        free = free[1:] if len(set(_column(body, free[0]))) == len(body) else free
    if len(free) < 2:
        if layout.header or layout.names.keys() - {0}:
            raise InputError("The table needs two columns, one for each end of an edge.")
        layout.names[1] = "2"
        return
    values = {i: set(_column(body, i)) for i in free[:8]}
    layout.source, layout.target = free[:2]
    if len(free) > 2 and not values[free[0]] & values[free[1]]:
        # The two ends draw on the same names, as in "a knows b".
        words = [i for i in values if i not in layout.numeric]
        shared = [(i, j) for i in words for j in words if i < j and values[i] & values[j]]
        layout.source, layout.target = shared[0] if shared else free[:2]
    rest = [i for i in free if i not in (layout.source, layout.target)]
    if rest and (len(rest) > 1 or rest[0] not in layout.numeric or layout.header):
        ends = listed([layout.names[layout.source], layout.names[layout.target]])
        layout.warnings.append(f"Took the columns {ends} as the ends (--columns changes this).")


def _named_weight(layout: Layout) -> int | None:
    others = {n: i for i, n in layout.names.items() if i not in (layout.source, layout.target)}
    numeric = [name for name, i in others.items() if i in layout.numeric]
    usual = usual_weight(others, WEIGHT_NAMES[:5]) or usual_weight(numeric)
    if usual is not None:
        return others[usual]
    likely = [n for n in numeric if not is_whole(n) and not _NOT_WEIGHT.search(name_key(n))]
    guess = next((name for name in likely if "weight" in name_key(name)), None)
    guess = guess or usual_weight(likely, _WEIGHT_LIKE)
    if guess is None and len(others) == 1:
        guess = next(iter(likely), None)
    if (
        guess is None
        and layout.target + 1 in layout.numeric
        and layout.header
        and name_key(layout.header[-1]) == "2"
    ):
        guess = layout.names[layout.target + 1]
    if guess is None:
        layout.warnings += unused_numbers(
            [n for n in numeric if others[n] > layout.source or not is_whole(n)]
        )
        return None
    layout.warnings.append(_guessed_weight(guess))
    return others[guess]


def _third_column(layout: Layout, body: list[list[str]]) -> int | None:
    after = [i for i in layout.numeric if i > max(layout.source, layout.target)]
    if not after:
        layout.warnings += unused_numbers([layout.names[i] for i in layout.numeric])
        return None
    name = layout.names[after[0]]
    if all(re.fullmatch(r"([6-9]|1\d)\d{8}(\d{3})?", cell) for cell in _column(body, after[0])):
        layout.warnings.append(
            f"Column {name} looks like timestamps and was ignored (--weight {name} uses it)."
        )
        return None
    if len(layout.names) > 3:
        layout.warnings.append(_guessed_weight(name))
    return after[0]


def _guessed_weight(name: str) -> str:
    return f"Took the column {quoted(name)} as the weights (--weight or --unweighted changes this)."
