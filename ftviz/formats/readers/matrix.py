"""Adjacency matrices, with or without names along the top and down the side."""

from array import array
from dataclasses import dataclass
from itertools import dropwhile

from ftviz.core import limits
from ftviz.core.errors import InputError, quoted
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.layout import is_named_header, without_titles
from ftviz.formats.readers.neighbours import halve_if_symmetric
from ftviz.formats.readers.numbered import is_zero
from ftviz.formats.readers.rows import Table
from ftviz.formats.records import CUT_OFF, Records, check_records, contradiction, numerals
from ftviz.formats.spreadsheet import as_typed
from ftviz.formats.weights import is_number, name_key

_NO_EDGE = {"0", "", "-", ".", "false", "False", "FALSE"}
_EDGE = {"x", "X", "true", "True", "TRUE"}


@dataclass(frozen=True)
class _Frame:
    """Where the entries start, and what stands round them."""

    first_line: int
    first_column: int
    width: int
    column_names: list[str] | None
    has_row_names: bool
    body: list[list[str]]
    """The sampled rows, from any row name on."""


def _is_entry(cell: str) -> bool:
    return cell in _NO_EDGE or cell in _EDGE or is_number(cell)


def _frame(table: Table, header: bool | None) -> _Frame | None:
    rows, _ = without_titles(table)
    if len(rows) > 2 and rows[0][1] == [str(len(rows[1][1]))] and len(rows[1][1]) > 1:
        rows = rows[1:]  # A first line that gives the size.
    if not rows:
        return None
    margin = min(next(i for i, cell in enumerate([*cells, "."]) if cell) for _, cells in rows)
    top, *below = (cells[margin:] for _, cells in rows)
    side = [cells[0] for cells in below if cells]
    short_top = bool(below) and all(len(cells) == len(top) + 1 for cells in below)
    named_side = not all(map(_is_entry, side))
    counting = len(top) > 2 and any(top == numerals(len(top), first) for first in (0, 1))
    if header is None:
        header = (
            not top[0]
            or short_top
            or not all(map(_is_entry, top[1:]))
            or (not _is_entry(top[0]) and not named_side)
            or (counting and table.height == len(top) + 1)
        ) and bool(below)
    if not header:
        body = [top, *below]
        return _Frame(
            rows[0][0],
            margin + named_side,
            max(map(len, body)) - named_side,
            None,
            named_side,
            body,
        )
    corner = not short_top and (
        named_side or not top[0] or (side == top[1 : len(side) + 1] and len(side) > 1)
    )
    has_side = corner or short_top
    return _Frame(
        rows[0][0] + 1, margin + has_side, len(top) - corner, top[corner:], has_side, below
    )


def matrix_likelihood(table: Table, options: ReadOptions) -> str | None:
    """ "sure", "likely" if the table could also be a few edges, or None."""
    rows, _ = without_titles(table)
    frame = _frame(table, options.header)
    if frame is None or frame.width < 2 or not frame.body:
        return None
    entries = [cells[frame.has_row_names :] for cells in frame.body]
    flat = [cell for cells in entries for cell in cells]
    if not flat or sum(map(_is_entry, flat)) < 0.9 * len(flat):
        return None
    if frame.column_names and frame.has_row_names:
        side = {cells[0] for cells in frame.body}
        if len(side) == len(frame.body) > 1 and side <= set(frame.column_names):
            return "sure"
    if is_named_header(rows[0][1], rows[1:]):
        return None
    short = len(table.sample) <= frame.width + 40
    square = short and sum(line >= frame.first_line for line, _ in table.rows()) == frame.width
    hollow = all(is_zero("".join(cells[i : i + 1])) for i, cells in enumerate(entries))
    binary = all(is_zero(cell) or cell in ("1", "1.0") or cell in _EDGE for cell in flat)
    even = len(set(map(len, entries))) == 1 or table.separator is not None
    if square and even and (hollow or (binary and frame.width > 2) or frame.width > 4):
        return "sure" if frame.width > 3 and (hollow or binary) else "likely"
    sparse = 3 * sum(is_zero(cell) for cells in entries for cell in cells[:2]) > 2 * len(entries)
    if (
        even
        and frame.width > 2 + (not frame.has_row_names)
        and (binary or (sparse and frame.width > 4) or (hollow and len(entries) > 3))
    ):
        return "likely" if frame.has_row_names else "sure"
    return None


def read_matrix(table: Table, options: ReadOptions) -> Records:
    frame = _frame(table, options.header)
    if frame is None:
        raise InputError("The file holds no matrix.")
    limits.check_size(vertices=frame.width)
    sources, targets = array("q"), array("q")
    weights: list[str] = []
    lines: list[int] = []
    row_names = []
    for line, cells in dropwhile(lambda row: row[0] < frame.first_line, table.rows()):
        entries = cells[frame.first_column :]
        ragged = table.separator is None and len(entries) not in (frame.width, len(lines) + 1)
        if len(entries) > frame.width or ragged:
            raise InputError(
                f"{table.unit.title()} {line} has {len(entries):,} entries, but the matrix has "
                f"{frame.width:,} columns."
            )
        filled = [j for j, cell in enumerate(entries) if cell not in _NO_EDGE and not is_zero(cell)]
        sources.extend([len(lines)] * len(filled))
        targets.extend(filled)
        weights += ["1" if entries[j] in _EDGE else entries[j] for j in filled]
        row_names += (
            cells[frame.first_column - 1 : frame.first_column] if frame.has_row_names else []
        )
        lines.append(line)
        check_records(len(weights))
        limits.check_size(vertices=len(lines))
    rows, columns = sources[:], targets[:]
    records = Records([], sources, targets, weights, warnings=without_titles(table)[1])
    records.place = lambda i: (
        f"{table.unit} {lines[rows[i]]}, column {columns[i] + frame.first_column + 1}"
    )
    records.decimal_comma = table.separator == ";"
    if _name_vertices(records, frame, row_names, len(lines)) and not halve_if_symmetric(records):
        one_sided = len({a < b for a, b in zip(rows, columns, strict=True) if a != b}) < 2
        records.directed = not one_sided
    records.labels = list(map(as_typed, records.labels))
    return records


def _name_vertices(records: Records, frame: _Frame, side: list[str], height: int) -> bool:
    """Match rows to columns, and say whether they are the same vertices."""
    top = frame.column_names
    if top is None or not frame.has_row_names:
        if height != frame.width:
            raise InputError(
                f"The matrix has {height:,} rows and {frame.width:,} columns, but must be square "
                f"unless both are named. {CUT_OFF if height < frame.width else ''}".strip()
            )
        records.labels = top or side or numerals(height)
        return True
    column_of = {name: j for j, name in enumerate(top)}
    records.labels = top
    rows = array("q", records.sources)  # type: ignore[arg-type]
    if side == top[:height] or (set(side) <= column_of.keys() and len(set(side)) == height):
        if side != top[:height]:
            records.sources = [column_of[side[row]] for row in rows]
        records.warnings += contradiction(len(top), height, "matrix row")
        return True
    alike = [
        name_key(a).lstrip("xv") == name_key(b).lstrip("xv")
        for a, b in zip(side, top, strict=False)
    ]
    if height == len(top) and 2 * sum(alike) >= height:
        records.labels = side
        if not all(alike):
            odd = alike.index(False)
            records.warnings.append(
                f"The row {quoted(side[odd])} and the column {quoted(top[odd])} were taken as "
                "one vertex, as they have the same place in the matrix."
            )
        return True
    if shared := next((name for name in side if name in column_of and not is_number(name)), None):
        odd_names = [name for name in side if name not in column_of] or [shared]
        raise InputError(
            f"The matrix's rows and columns share names, but the row {quoted(odd_names[0])} has "
            "no column of its own."
        )
    records.labels = top + side
    records.sources = [row + len(top) for row in rows]
    records.warnings.append(
        "The rows and the columns have different names, so the matrix was read as a bipartite "
        "graph between them."
    )
    return False
