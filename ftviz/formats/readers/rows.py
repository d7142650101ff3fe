"""Text as rows of cells, split at spaces or at a CSV separator."""

import csv
import json
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, takewhile

from ftviz.core.errors import InputError
from ftviz.formats.decoding import check_lines, lines
from ftviz.formats.weights import is_number

Row = tuple[int, list[str]]
"""A line number and that line's cells, of which the last is never empty."""

COMMENT_MARKS = ("#", "%", "//")
QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
SAMPLE_ROWS = 1000
_SAMPLE_CELLS = 200_000
_CELL = re.compile(rf"{QUOTED}|'[^']*+'(?!\S)|“[^“”]*+”|\([^()]*+\)(?!\S)|\{{.*|\S+")
_NEEDS_CARE = re.compile(r"[\"'“#%/({]")
_DICTIONARY = re.compile(r"\s\{(\}|['\"][^{]*\})$")
_DECIMAL_COMMA = re.compile(r"[^\s,]++ ++[^\s,]++ ++[^\s,]*\d,\d+|[^,]++")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[^\w\n]*\n', re.I)


@dataclass
class Table:
    """`rows()` starts again from the top each time that it is called."""

    rows: Callable[[], Iterator[Row]]
    separator: str | None
    """None when cells are split at spaces."""
    comments: list[str] = field(default_factory=list)
    """Those above the first row."""
    warnings: list[str] = field(default_factory=list)
    unit: str = "line"

    @cached_property
    def sample(self) -> list[Row]:
        """The first rows, from which the layout is judged."""
        rows, cells = [], 0
        for row in islice(self.rows(), SAMPLE_ROWS):
            rows.append(row)
            if (cells := cells + len(row[1])) > _SAMPLE_CELLS and len(rows) > 3:
                break
        return rows

    @cached_property
    def height(self) -> int:
        return sum(1 for _ in self.rows())


def text_table(text: str) -> Table:
    check_lines(text)
    separator: str | None
    if named := _SEPARATOR_LINE.match(text):
        text, separator = text[named.end() - 1 :], named[1]
    else:
        separator = _find_separator(sample_lines(text))
    top = takewhile(lambda line: not line or is_comment(line), map(str.strip, lines(text)))
    comments = [line[:500] for line in islice(top, SAMPLE_ROWS) if line]
    warnings: list[str] = []
    if separator is None:
        return Table(lambda: spaced_rows(text, warnings), None, comments, warnings)
    return Table(lambda: _separated_rows(text, separator, warnings), separator, comments, warnings)


def is_comment(line: str) -> bool:
    return line.startswith(COMMENT_MARKS)


def sample_lines(text: str) -> list[str]:
    """The starts of the first lines that hold data, with quoted text masked."""
    kept = (line for line in lines(text) if line.strip() and not is_comment(line.lstrip()))
    sample = list(islice(kept, 200)) or [
        line for line in islice(lines(text), 200) if line[1:2].strip()
    ]
    return [
        re.sub(r'(?<![^\s,;|])"(?:[^"]|""|(?<=\\)"(?![\s,;|]|$))*+"', "q", line[:2000]).strip()
        for line in sample
    ]


def unquote(cell: str) -> str:
    """A name without its quotes. Between double quotes, JSON's escapes apply."""
    if len(cell) < 2 or cell[0] + cell[-1] not in ('""', "''", "“”"):
        return cell
    try:
        return str(json.loads(cell, strict=False))
    except ValueError:
        return cell[1:-1]


def split_cells(line: str) -> list[str]:
    """The line's cells, split at spaces outside quotes and brackets, up to any comment."""
    cells: list[str] = []
    for cell in _CELL.findall(line):
        if cell in COMMENT_MARKS or (len(cells) != 1 and is_comment(cell)):
            break
        cells.append(unquote(cell))
    return cells


def spaced_rows(text: str, warnings: list[str] | None = None) -> Iterator[Row]:
    needs_care = _NEEDS_CARE.search
    started = False
    for number, line in enumerate(lines(text), 1):
        if cells := split_cells(line) if needs_care(line) else line.split():
            started = True
            yield number, cells
        elif warnings == [] and re.fullmatch(
            r"#\w+\s+" + ("#?" if started else "#") + r"\w+[\s\d.]*", line
        ):
            warnings.append(
                f"Line {number} was skipped as a comment. If it is an edge, put quotes round the "
                "names that start with #."
            )


def _separated_rows(text: str, separator: str, warnings: list[str]) -> Iterator[Row]:
    def uncommented() -> Iterator[str]:
        in_quotes = False
        for number, line in enumerate(lines(text), 1):
            if not in_quotes and line.startswith(COMMENT_MARKS):
                # A name may start with a comment mark, as hashtags do.
                if not re.match(r"#[^\s#]", line) or separator not in line:
                    line = ""
                elif not warnings and number > 1:
                    warnings.append(
                        f"Line {number} starts with # but was read as data. To make it a comment, "
                        "put a space after the #."
                    )
            if '"' in line:
                in_quotes ^= line.count('"') % 2 == 1
                line = padding.sub('"', line) if '" ' in line and not in_quotes else line
            yield line + "\n"

    padding = re.compile(rf'" ++(?={re.escape(separator)}|$)')
    reader = csv.reader(uncommented(), delimiter=separator, skipinitialspace=True, strict=True)
    strip, number = str.strip, 0
    try:
        for raw in reader:
            cells = list(map(strip, raw))
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield number + 1, cells
            number = reader.line_num
    except csv.Error:
        raise InputError(
            f"Line {number + 1} has a quotation mark that is out of place or never closed, "
            "or an overlong cell."
        ) from None


def _find_separator(sample: list[str]) -> str | None:
    sample = [line for line in sample if len(re.split(r"[\s,;|]+", line.strip(",;|"))) > 1]
    if not sample or all(map(_DICTIONARY.search, sample)):
        return None

    def regularity(separator: str) -> float:
        counts = [line.strip(separator).count(separator) for line in sample]
        present = sum(map(bool, counts))
        if 2 * present < len(counts) or not any(counts[1:] or counts):
            return 0
        return present + Counter(filter(None, counts)).most_common(1)[0][1] / (len(counts) + 1)

    separator = max("\t;,|", key=regularity)
    if not regularity(separator):
        return None
    if separator == "," and all(map(_DECIMAL_COMMA.fullmatch, sample)):
        return None
    if separator == "\t":
        words = [line.split() for line in sample]
        numeric = all(is_number(word) for line in words for word in line)
        even = len(set(map(len, words))) == 1
        ragged = len({line.count("\t") for line in sample}) > 1
        if (numeric and (even or any(" " in line for line in sample))) or (even and ragged):
            return None
    return separator
