"""Excel workbooks, through openpyxl."""

import io
import warnings
from collections.abc import Iterator
from typing import Any

from ftviz.core.errors import InputError, quoted
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.layout import named_ends
from ftviz.formats.readers.matrix import matrix_likelihood
from ftviz.formats.readers.rows import Row, Table

_MAX_ROWS = 2**20
_MAX_CELLS = 20_000_000


def workbook_table(data: bytes) -> Table:
    """The sheet most likely to hold the graph."""
    import openpyxl

    try:
        # openpyxl warns of styles and extensions that it drops, which say nothing of the graph.
        warnings.filterwarnings("ignore", module="openpyxl")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        budget = iter(range(0, _MAX_CELLS, 1000))
        sheets = {sheet.title: list(_rows(sheet, budget)) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception:  # A damaged workbook makes openpyxl raise errors of almost any kind.
        raise InputError("This is not an Excel workbook, or it is damaged.") from None
    tables = {
        title: Table(rows.__iter__, "\t", unit="row") for title, rows in sheets.items() if rows
    }
    if not tables:
        raise InputError("The workbook is empty.")
    title = max(tables, key=lambda title: _promise(title, tables[title]))
    rows = sheets[title]
    table = Table(lambda: ((number, cells[:]) for number, cells in rows), "\t", unit="row")
    if len(tables) > 1:
        table.warnings.append(
            f"Read the sheet {quoted(title)}, one of {len(tables)}. To read another, save it as "
            "a file of its own."
        )
    return table


def _promise(title: str, table: Table) -> tuple[bool, ...]:
    return (
        any(named_ends(cells) for _, cells in table.sample[:30]),
        any(word in title.lower() for word in ("edge", "link")),
        matrix_likelihood(table, ReadOptions()) is not None,
        2 * sum(len(cells) > 1 for _, cells in table.sample) > len(table.sample),
        not any(word in title.lower() for word in ("node", "vert", "read", "note", "about")),
    )


def _rows(sheet: Any, budget: Iterator[int]) -> Iterator[Row]:
    sheet.reset_dimensions()  # The size that a sheet declares is often wrong.
    unpaid = 0
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        unpaid += len(values) + 1
        while unpaid >= 1000:
            unpaid -= 1000
            if next(budget, None) is None or number > _MAX_ROWS:
                raise InputError(f"The workbook spans more than the limit of {_MAX_CELLS:,} cells.")
        cells = list(map(_text, values))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return str(int(value))
    return "" if value is None else str(value).strip()
