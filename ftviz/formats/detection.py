"""Telling a file's format from its contents, with its name as a hint."""

import re
from itertools import islice

from ftviz.core.errors import InputError, quoted
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.edge_table import declares_itself
from ftviz.formats.readers.graph6 import looks_like_graph6
from ftviz.formats.readers.json_graph import SCRIPT_PREFIX
from ftviz.formats.readers.layout import is_named_header
from ftviz.formats.readers.matrix import matrix_likelihood
from ftviz.formats.readers.neighbours import read_metis
from ftviz.formats.readers.numbered import BANNER, from_first_number
from ftviz.formats.readers.rows import Row, Table, sample_lines
from ftviz.formats.readers.typed import HYPHENATED, has_link, is_short
from ftviz.formats.weights import is_number, is_whole

Guess = tuple[str, list[str]]
"""A format's name, and a warning if the file could be read another way."""

_COMMENTS = r"(?:\s++|[#%].*+|//.*+|/\*(?:[^*]++|\*(?!/))*+\*/)*+"
_OPENINGS = {
    "pajek": r"(?:[^*\n].*+\n|\n){0,5}?\s*+\*\s*(?:vertices\s+\d|network\b)",
    "dimacs": r"(?:c.*+\s++)*+p[ \t]++(?:[a-z]\S*+[ \t]++\d++|\d++(?=[ \t]+\d+\s+[ea]\s))[ \t]++\d",
    "gml": r'(?:\w++[ \t]++(?:".*+|[\w.]++)\s++|#.*+\s++){0,20}?graph(?:\s|#.*+)*+\[',
    "dot": r'(?:strict\s++)?(?:di)?graph\b(?:\s*+(?:"[^"]*+"|[^\s{"]++))?' + _COMMENTS + r"\{",
    "json": SCRIPT_PREFIX + r"(?:\[\s*+)?\{" + _COMMENTS + r'["}]|\[\s*+\[\s*+[-\d"\[]|\[\s*+\]',
}
_BY_EXTENSION = {
    **dict.fromkeys(("dot", "gv"), "dot"),
    **dict.fromkeys(("json", "cyjs"), "json"),
    **dict.fromkeys(("g6", "s6", "d6"), "graph6"),
    **{name: name for name in ("gml", "graphml", "gexf")},
}
_UNSUPPORTED = {
    r"dl\b[\s,]*n[rcm]?\s*=": "a UCINET DL file",
    r"nodedef>": "a GDF file",
    r"\(tlp\s": "a Tulip file",
    r"LEDA\.GRAPH": "a LEDA file",
    r"33D32945": "a SteinLib file",
    r"NAME\s*:.*\n(?:.*\n){0,5}?DIMENSION\s*:": "a TSPLIB file",
    r"(?:graph|flowchart)[ \t]+(?:TD|TB|LR|RL|BT)\b": "a Mermaid diagram",
}


def marked_format(text: str, extension: str) -> str | None:
    """The format, if it is one that announces itself."""
    if BANNER.search(text[:2000]):
        return "mtx"
    skipped = re.match(_COMMENTS, text)
    start = skipped.end() if skipped else 0
    head = text[start : start + 2**16]
    if re.match(r"<[?!]|<[\w:]*(graphml|gexf|html|svg)|<\w+\s+[\w:]+=", head, re.I):
        return _xml_format(head)
    for name, opening in _OPENINGS.items():
        if re.match(opening, head, re.I):
            return name
    for opening, what in _UNSUPPORTED.items():
        if re.match(opening, head, re.I):
            raise InputError(f"This is {what}, which ftviz does not read. Export GraphML or CSV.")
    if looks_like_graph6(text):
        return "graph6"
    hinted = _BY_EXTENSION.get(extension)
    # The name counts when the contents are not plainly a table, so the error is that format's own.
    if hinted and not re.match(r"([\w.\"-]++[ \t,;]++[\w.\"-]++[^\n{\[]*+(\n|$)){2}", head + "\n"):
        return None if re.fullmatch(r"\w+[ ,]\w+\s*", head) and hinted != "dot" else hinted
    return None


def _xml_format(head: str) -> str:
    for name in ("graphml", "gexf"):
        if re.search(rf"<(\w+:)?{name}\b|<!DOCTYPE\s+{name}", head, re.I):
            return name
    if re.search(r"<html|<!DOCTYPE\s+html", head, re.I):
        raise InputError("This is a web page, not a graph file. Download the raw file instead.")
    if "<!ENTITY" in head:
        return "graphml"
    raise InputError("This XML is neither GraphML nor GEXF.")


def plain_format(text: str, table: Table, extension: str, options: ReadOptions) -> Guess:
    """Tell apart the formats that are only names and numbers."""
    edges = "edgelist" if table.separator is None else "csv"
    rows = table.sample
    if not rows or options.columns or options.weight or declares_itself(table):
        return edges, []
    if any(is_named_header(cells, rows[1:]) for _, cells in rows[:1]) and not has_link(
        " ".join(rows[0][1])
    ):
        return table_shape(table, edges, options)
    if options.header is not False and (guess := _counted_format(text, table, extension)):
        if guess[0] != "edgelist":
            return table_shape(table, guess[0], options) if guess[1] else guess
        return edges, guess[1]
    if extension in ("adjlist", "adj") and not matrix_likelihood(table, options):
        return "adjlist", []
    sample = sample_lines(text)
    if all(re.match(r"[^\s:,]+ ?:(\s|$)", line) for line in sample) and sample:
        return "adjlist", []
    guess = table_shape(table, edges, options)
    if guess[0] == "matrix" or options.header:
        return guess
    return _typed_format(sample, table, edges) or _ragged_format(table, edges) or guess


def table_shape(table: Table, otherwise: str, options: ReadOptions) -> Guess:
    """Whether a table is a matrix."""
    likelihood = None if options.columns or options.weight else matrix_likelihood(table, options)
    if likelihood is None:
        return otherwise, []
    doubt = "The table was read as an adjacency matrix (--format edgelist reads a row as an edge)."
    return "matrix", [doubt] if likelihood == "likely" else []


def _counted_format(text: str, table: Table, extension: str) -> Guess | None:
    """Whether the first line gives counts, although it may look like an edge."""
    rows = list(from_first_number(table.sample))
    if not rows or not all(map(is_whole, rows[0][1][:2])):
        return None
    (line, first), body = rows[0], [cells for _, cells in rows[1:]]
    if len(first) > 1 and _is_metis(text, first, body, extension):
        return "metis", []
    if extension in ("gset", "rudy", "rud", "mc") and len(first) < 3:
        return "gset", []
    if len(first) == 1:
        return _lone_count(rows)
    pairs = [cells for cells in body if len(cells) > 1]
    if len(first) > 4 or not all(is_whole(c[0]) and is_whole(c[1]) and len(c) < 5 for c in pairs):
        return None
    n, m = int(first[0]), int(first[1])
    highest = [max((int(cells[end]) for cells in pairs), default=0) for end in (0, 1)]
    widths = set(map(len, pairs))
    wider_body = len(first) == 2 and widths == {3}
    if highest[0] > n and not wider_body:
        return None
    listed = table.height - (len(table.sample) - len(body))
    start = f"Line {line}, {quoted(' '.join(first))}, was read as"
    as_counts = [f"{start} counts, not as an edge (--no-header makes it an edge)."]
    if len(first) == 3 and is_whole(first[2]) and highest[1] <= m and pairs:
        matches = int(first[2]) == listed
        square = n == m and (
            matches or widths == {2} or extension == "mtx" or int(first[2]) > listed > 3
        )
        if square or (
            matches and m != listed and (widths == {2} or listed > 9 or extension == "mtx")
        ):
            return "mtx", as_counts
    if max(highest) > n:
        return ("gset", []) if wider_body and m == listed > 3 else None
    if wider_body:
        return "gset", []
    if m == listed or (n + 1 < m <= n * (n - 1) and len(pairs) > 1):
        return "gset", as_counts
    if m > listed > 1:
        return "edgelist", [f"{start} an edge (--format gset makes it the counts)."]
    return None


def _lone_count(rows: list[Row]) -> Guess | None:
    """A first line that gives only the number of vertices, perhaps above the number of edges."""
    line, (n,) = rows[0]
    body = [cells for _, cells in rows[1 + (len(rows) > 1 and len(rows[1][1]) == 1) :]]
    if body and all(
        1 < len(cells) < 4 and all(is_whole(end) and int(end) <= int(n) for end in cells[:2])
        for cells in body
    ):
        return "gset", [
            f"Line {line} was read as the number of vertices (--no-header makes it a vertex)."
        ]
    return None


def _is_metis(text: str, first: list[str], body: list[list[str]], extension: str) -> bool:
    n, m = int(first[0]), int(first[1])
    if len(first) > 4 or not all(is_number(cell) for cells in body for cell in cells[:50]):
        return False
    widths = set(map(len, body))
    if extension == "metis":
        return True
    if len(body) > n or (
        len(widths) == 1
        and len(body) > 9
        and widths <= {2, 3}
        and 2 * m != n * min(widths)
        and len(first) == 2
    ):
        return False
    if (
        len(widths) > 2
        and max(widths) > 3
        and (extension == "graph" or m > len(body) or n >= len(body) > 9)
    ):
        return first[2:3] != [] or all(int(c) <= n for cells in body for c in cells if is_whole(c))
    if text.count("\n") > 2 * n + 1000 or not body:
        return False
    try:
        warnings = read_metis(text).warnings
    except InputError:
        return False
    return all(warning.startswith("Ignored") for warning in warnings)


def _typed_format(sample: list[str], table: Table, edges: str) -> Guess | None:
    if not sample:
        return None
    words = [re.findall(r"[^\s,;]+", line) for line in sample]
    lone = sum(
        len(line) == 1 and not HYPHENATED.fullmatch(line[0]) and not has_link(line[0])
        for line in words
    )
    linked = [has_link(line) for line in sample]
    hyphens = [
        bool(line) and not is_number(line[0]) and bool(HYPHENATED.fullmatch(line[0]))
        and all(HYPHENATED.fullmatch(word) or is_number(word) for word in line)
        for line in words
    ]  # fmt: skip
    widths = {len(cells) for _, cells in table.sample}
    tabular = len(widths) == 1 and widths <= {2, 3}
    doubt = [f"Dashes were read as joining two vertices (--format {edges} keeps them in names)."]
    if all(re.match(r"(\w+\s*=\s*)?[\[({\]}]", line) for line in sample):
        return (
            None
            if table.sample[0][1][-1].endswith("}")
            and widths == {3}
            and table.separator is None
            and "{" not in sample[0][:1]
            else ("typed", [])
        )
    if 2 * sum(linked) > len(sample) - lone:
        return "typed", doubt if tabular and table.separator else []
    if all(hyphens) and tabular:
        parts = [word.split("-") for line in words for word in line if not is_number(word)]
        short = all(len(part) == 2 and all(map(is_short, part)) for part in parts)
        cells = [cell for _, row in table.sample for cell in row if not is_number(cell)]
        shared = {part[0] for part in parts} & {part[-1] for part in parts}
        if len(set(cells)) == len(cells) and (short or shared):
            return "typed", doubt if len(sample) > 1 or not short else []
        return edges, ["Hyphens were read as part of names (--format typed reads a-b as an edge)."]
    alone = [h and len(line) != 2 for h, line in zip(hyphens, words, strict=True)]
    if not tabular and (
        2 * sum(hyphens) > len(sample) - lone
        or ((any(linked[1:]) or any(alone)) and max(map(len, words)) <= 4 and len(sample) < 200)
    ):
        return "typed", []
    listed_pairs = r"(\w+ +\w+( +[\d.]+)? *([,;] *|$))+"
    if any(re.search("[,;]", line) for line in sample) and all(
        re.fullmatch(listed_pairs, line) for line in sample
    ):
        if all(is_short(word) for line in words for word in line) or all(
            line[-1] == ";" for line in sample
        ):
            return "typed", []
    mixed = {
        bool(re.search("[,;]", line))
        for line, row in zip(sample, words, strict=True)
        if len(row) > 1
    }
    if len(mixed) == 2 and all(len(line) <= 3 and all(map(is_short, line)) for line in words):
        return "typed", []
    return None


def _ragged_format(table: Table, edges: str) -> Guess | None:
    """Rows of many lengths, each opening with a new vertex, list neighbours."""
    rows = [cells for _, cells in islice(table.sample, 500)]
    widths = set(map(len, rows))
    firsts = {cells[0] for cells in rows}
    if len(widths) < 2 or max(widths) < 3 or len(firsts) < len(rows) or any("" in c for c in rows):
        return None
    later = [cell for cells in rows for cell in cells[2:]]
    numbered = all(is_whole(cell) for cells in rows for cell in cells)
    if (numbered and len(widths) > 2 and max(widths) > 3) or (
        not any(map(is_number, later)) and 2 * sum(cell in firsts for cell in later) > len(later)
    ):
        return "adjlist", [
            f"Each line was read as a vertex and its neighbours (--format {edges} reads it as one edge)."
        ]
    return None
