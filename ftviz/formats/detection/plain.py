"""Telling apart the formats that are only names and numbers."""

import re

from ftviz.formats.detection import Guess
from ftviz.formats.detection.counts import counted_format
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.comments import declares_edge_list
from ftviz.formats.readers.header import is_named_header
from ftviz.formats.readers.matrix_frame import matrix_likelihood
from ftviz.formats.readers.rows import ATTRIBUTES, Table, sample_lines
from ftviz.formats.readers.typed import has_link, is_hyphenated, is_short
from ftviz.formats.weights import is_number, is_whole

_LISTED_PAIRS = re.compile(r"(?:\w++ ++\w++(?: ++[\d.]++)? *+(?:[,;] *+|$))++")


def plain_format(text: str, table: Table, extension: str, options: ReadOptions) -> Guess:
    edges = "edgelist" if table.separator is None else "csv"
    rows = table.sample
    if not rows or options.columns or options.weight or declares_edge_list(table.comments):
        return edges, []
    shape = table_shape(table, edges, options)
    if shape[0] == "matrix":
        return shape
    if options.header is not False and (guess := counted_format(text, table, extension)):
        return guess
    sample = sample_lines(text)
    named = any(is_named_header(cells) for _, cells in rows[:30]) and not has_link(sample[0])
    if named or options.header or all(map(ATTRIBUTES.search, sample)):
        return shape
    if extension in ("adjlist", "adj") or all(re.match(r"[^\s:,]+ ?:(\s|$)", s) for s in sample):
        return "adjlist", []
    return _typed_format(sample, table, edges) or _neighbour_format(table, edges) or shape


def table_shape(table: Table, otherwise: str, options: ReadOptions) -> Guess:
    """Whether a table is a matrix."""
    likelihood = None if options.columns or options.weight else matrix_likelihood(table, options)
    if likelihood is None:
        return otherwise, []
    doubt = "The table was read as an adjacency matrix (--format edgelist reads a row as an edge)."
    return "matrix", [doubt] if likelihood == "likely" else []


def _typed_format(sample: list[str], table: Table, edges: str) -> Guess | None:
    """Whether the lines are edges typed by hand, in ways that no table has."""
    words = [re.findall(r"[^\s,;]+", line) or [""] for line in sample]
    linked = list(map(has_link, sample))
    paired = [
        is_hyphenated(first) and all(is_hyphenated(word) or is_number(word) for word in rest)
        for first, *rest in words
    ]
    edge_lines = sum(len(w) > 1 or a or b for w, a, b in zip(words, linked, paired, strict=True))
    tabular = {len(cells) for _, cells in table.sample} in ({2}, {3})
    doubt = [f"Dashes were read as joining two vertices (--format {edges} keeps them in names)."]
    if all(re.match(r"(\w+\s*=\s*)?[\[({\]}]", line) for line in sample):
        return "typed", []
    if 2 * sum(linked) > edge_lines:
        return "typed", doubt if tabular and table.separator else []
    if all(paired) and tabular:
        cells = [word for line in words for word in line if is_hyphenated(word)]
        if len(cells) == len(words) or _hyphens_join_vertices(cells):
            return "typed", doubt
        return edges, ["Hyphens were read as part of names (--format typed reads a-b as an edge)."]
    if not tabular and 2 * sum(paired) > edge_lines:
        return "typed", []
    punctuated = [bool(re.search("[,;]", line)) for line in sample]
    short = all(is_short(part) for line in words for word in line for part in word.split("-"))
    if all(map(_LISTED_PAIRS.fullmatch, sample)) and (
        (short and any(punctuated)) or all(line.endswith(";") for line in sample)
    ):
        return "typed", []
    # A few lines, each typed its own way.
    spaced = any(len(line) > 1 and not p for line, p in zip(words, punctuated, strict=True))
    lone_pair = any(p and len(line) == 1 for line, p in zip(words, paired, strict=True))
    mixed = any(linked[1:]) or lone_pair or (spaced and any(punctuated))
    if mixed and short and max(map(len, words)) <= 4 and table.separator != "\t":
        return "typed", []
    return None


def _hyphens_join_vertices(cells: list[str]) -> bool:
    """Names such as Jo-Ann come up again whole; in edges such as a-b, only their parts do."""
    parts = [cell.split("-") for cell in cells]
    short = all(len(pair) == 2 and all(map(is_short, pair)) for pair in parts)
    shared = {pair[0] for pair in parts} & {pair[-1] for pair in parts}
    return len(set(cells)) == len(cells) and (short or bool(shared))


def _neighbour_format(table: Table, edges: str) -> Guess | None:
    """Whether the rows, each opening with a new vertex, list its neighbours."""
    rows = [cells for _, cells in table.sample]
    widths = set(map(len, rows))
    listed = {cells[0]: set(cells[1:]) for cells in rows}
    if max(widths) < 3 or len(listed) < len(rows) or any("" in cells for cells in rows):
        return None
    later = [cell for cells in rows for cell in cells[2:]]
    if all(b in listed for others in listed.values() for b in others):
        mutual = all(a in listed[b] for a, others in listed.items() for b in others)
        lists = mutual or 1 in widths or len(widths) > 2 or not any(map(is_number, later))
    elif any(map(is_number, later)):
        lists = len(widths) > 2 and max(widths) > 3 and all(map(is_whole, [*listed, *later]))
    else:
        lists = len(widths) > 2 and 2 * sum(cell in listed for cell in later) > len(later)
    doubt = f"Each line was read as a vertex and its neighbours (--format {edges} reads an edge)."
    return ("adjlist", [doubt]) if lists else None
