"""Tables with one edge a row: edge lists, CSV files and worksheets."""

import re
import unicodedata
from array import array
from collections.abc import Iterator
from dataclasses import replace
from itertools import dropwhile

import numpy as np

from ftviz.core import limits
from ftviz.core.errors import InputError, quoted
from ftviz.core.rules import counted
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.layout import Layout, find_layout
from ftviz.formats.readers.network import Network
from ftviz.formats.readers.rows import Row, Table
from ftviz.formats.records import Numbering, Records, contradiction, numerals, on_lines
from ftviz.formats.spreadsheet import as_typed
from ftviz.formats.weights import is_whole, listed

_SNAP_COUNTS = re.compile(r"Nodes:\s*(\d{1,18}),?\s+Edges:\s*(\d{1,18})", re.I)
_KONECT_KIND = re.compile(r"%\s*(sym|asym|bip)\b")
_KONECT_COUNTS = re.compile(r"%\s*(\d{1,18})\s+(\d{1,18})\s+(\d{1,18})")
_ITEM = re.compile(r"""['"]([^'"]*+)['"]:\s*+(?:np\.\w++\()?['"]?([^,'")}]*+)""")
_SHEET_ERRORS = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}


def declares_itself(table: Table) -> bool:
    """Whether comments in the manner of SNAP or KONECT say that this is an edge list."""
    return any(_SNAP_COUNTS.search(line) or _KONECT_KIND.match(line) for line in table.comments)


def read_edge_table(table: Table, options: ReadOptions) -> Records:
    if not table.sample:
        records = Records([], [], [])
    elif all(_has_dictionary(cells) for _, cells in table.sample) and table.separator is None:
        records = _read_dictionaries(table, options)
    else:
        if options.header is None and declares_itself(table) and is_whole(table.sample[0][1][0]):
            options = options if options.weight or options.columns else replace(options)
        records = _read_columns(table, find_layout(table, options), options)
    _apply_comments(records, table.comments)
    records.warnings += table.warnings + _doubtful_names(records.labels)
    if table.separator is not None:
        records.labels = list(map(as_typed, records.labels))
    return records


def _read_columns(table: Table, layout: Layout, options: ReadOptions) -> Records:
    number = Numbering()
    sources, targets, lines = array("q"), array("q"), array("q")
    weights: list[str] = []
    lone: list[Row] = []
    source, target, weight = layout.source, layout.target, layout.weight
    width = max(layout.names) + 1
    header = layout.header
    if table.separator is None and options.columns is None:
        _check_unquoted_spaces(table, layout)
    for line, cells in _body(table, layout):
        if len(cells) != width:
            if len(cells) > width and options.columns is None:
                raise _too_wide(table, line, len(cells), width)
            cells += [""] * (width - len(cells))
        a, b = cells[source], cells[target]
        if not (a and b):
            if weight is not None and cells[weight] and not _is_total(a or b or cells[0]):
                raise InputError(f"{table.unit.title()} {line} has a weight but not two ends.")
            if len(lone) > limits.MAX_VERTICES:
                raise InputError("The file has too many rows with a single name to be a graph.")
            if _is_total(a or b or cells[0]) and sum(map(bool, cells)) > 1:
                layout.warnings[:] = [
                    *layout.warnings[:20],
                    f"Skipped the total on {table.unit} {line}.",
                ]
            else:
                lone.append((line, [a or b]))
                if a or b:
                    number[a or b]
        elif header is None or cells != header or table.separator is None:
            sources.append(number[a])
            targets.append(number[b])
            lines.append(line)
            if weight is not None:
                weights.append(cells[weight])
    weighted = weight is not None and any(weights)
    if not lines and lone and not declares_itself(table) and header is None:
        raise InputError(
            f"Found no edges: {table.unit} {lone[0][0]}, {quoted(lone[0][1][0])}, should hold two "
            'names, as in "a b". If the file is in another format, name it with --format.'
        )
    if not any(map(_SNAP_COUNTS.search, table.comments)):
        layout.warnings += _lone_warning(lone, table.unit)
    return Records(
        list(number),
        sources,
        targets,
        weights if weighted else None,
        on_lines(lines, table.unit),
        directed=any("directed" in map(str.lower, cells[2:]) for _, cells in table.sample),
        warnings=layout.warnings,
        weight=layout.names[weight] if weighted and weight is not None else None,
        weight_choices=tuple(layout.names[i] for i in layout.numeric),
        columns=tuple(layout.names.values()),
        ends=(layout.names[source], layout.names[target]),
        decimal_comma=table.separator == ";",
    )


def _body(table: Table, layout: Layout) -> Iterator[Row]:
    return dropwhile(lambda row: row[0] < layout.first_line, table.rows())


def _is_total(cell: str) -> bool:
    return cell.casefold().rstrip(":") in ("total", "totals", "sum", "grand total")


def _too_wide(table: Table, line: int, found: int, expected: int) -> InputError:
    return InputError(
        f"{table.unit.title()} {line} has {found} cells where {expected} were expected. Put quotes "
        "round any name or number that holds a space or a separator, or choose the ends with "
        "--columns."
    )


def _check_unquoted_spaces(table: Table, layout: Layout) -> None:
    """Rows of uneven length, with words where a weight would be, are names split in two."""
    rows = [row for row in table.sample if row[0] >= layout.first_line and len(row[1]) > 1]
    if rows and 2 not in layout.numeric and layout.header is None:
        narrowest = min(len(cells) for _, cells in rows)
        for line, cells in rows:
            if len(cells) > narrowest:
                raise _too_wide(table, line, len(cells), narrowest)


def _lone_warning(lone: list[Row], unit: str) -> list[str]:
    if not lone:
        return []
    line, (name,) = lone[0]
    return [
        f"Found {counted(len(lone), unit)} without two ends (first: {unit} {line}, "
        f"{quoted(name)}); a name on its own counts as a vertex."
    ]


def _has_dictionary(cells: list[str]) -> bool:
    return len(cells) == 3 and cells[2].startswith("{")


def _read_dictionaries(table: Table, options: ReadOptions) -> Records:
    """What networkx writes by default: `a b {'weight': 2}`."""
    network = Network(declares_vertices=False)
    for line, cells in table.rows():
        if not _has_dictionary(cells) or not cells[2].rstrip().endswith("}"):
            raise InputError(f"Line {line} should hold two names and their {{attributes}}.")
        network.add_edge(cells[0], cells[1], dict(_ITEM.findall(cells[2])), line)
    return network.records(options)


def _apply_comments(records: Records, comments: list[str]) -> None:
    """SNAP and KONECT keep the kind of graph and its counts in comments."""
    kind = next((found[1] for found in map(_KONECT_KIND.match, comments) if found), None)
    if kind == "asym" or any(re.match(r"#\s*Directed", line) for line in comments):
        records.directed = True
    edges = len(np.asarray(records.sources))
    konect = next(filter(None, map(_KONECT_COUNTS.match, comments)), None) if kind else None
    if snap := next(filter(None, map(_SNAP_COUNTS.search, comments)), None):
        # SNAP counts an undirected edge once, even where it lists both directions.
        if edges != 2 * int(snap[2]):
            records.warnings += contradiction(int(snap[2]), edges)
        _add_declared(records, int(snap[1]))
    elif konect:
        records.warnings += contradiction(int(konect[1]), edges)
    if kind == "bip":
        _split_sides(records, (int(konect[2]), int(konect[3])) if konect else (0, 0))
    elif konect:
        _add_declared(records, int(konect[2]))


def _add_declared(records: Records, declared: int) -> None:
    limits.check_size(vertices=declared)
    present = set(records.labels)
    if len(present) >= declared:
        records.warnings += contradiction(declared, len(present), "vertex", "vertices")
        return
    first = 0 if "0" in present else 1
    unused = (name for name in numerals(declared, first) if name not in present)
    records.labels = [*records.labels, *unused][:declared]
    records.warnings.append(
        f"The file declares {declared:,} vertices but names {len(present):,}; the rest were "
        "added without edges."
    )


def _split_sides(records: Records, declared: tuple[int, int]) -> None:
    """Each side of a two-mode file counts its vertices from 1."""
    number = Numbering()
    ends = []
    for prefix, side, count in zip("LR", (records.sources, records.targets), declared, strict=True):
        used, inverse = np.unique(np.asarray(side, dtype=np.int64), return_inverse=True)
        for name in numerals(count, prefix=prefix):
            number[name]
        ends.append(np.array([number[prefix + records.labels[i]] for i in used], int)[inverse])
    records.labels, (records.sources, records.targets) = list(number), ends
    records.warnings.append(
        "The file is bipartite and numbers its sides separately: they are named L1, L2, … and "
        "R1, R2, …."
    )


def _doubtful_names(labels: "list[str] | tuple[str, ...] | object") -> list[str]:
    """Names are kept as typed, so say when two of them may be one vertex spelled twice."""
    assert isinstance(labels, list)
    warnings = []
    if errors := sorted(_SHEET_ERRORS.intersection(labels)):
        warnings.append(f"The spreadsheet error {quoted(errors[0])} was read as a vertex's name.")
    seen: dict[str, str] = {}
    for label in labels:
        key = label
        if not label.isdigit() or not label.isascii():
            key = unicodedata.normalize("NFKC", label).casefold().removesuffix(".0").rstrip(".")
        if seen.setdefault(key, label) != label:
            alike = listed([seen[key], label])
            return [*warnings, f"The names {alike} are almost alike, but are different vertices."]
    return warnings
