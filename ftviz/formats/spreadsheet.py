"""What spreadsheets do to a table: formulas, error values and totals."""

import re

ERRORS = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}
# Text that already starts with apostrophes gets one more, so that the change can be undone.
_FORMULA = re.compile(r"'*(\s*[-=+@＝＋－＠]|[\t\r\n])")


def spreadsheet_safe(text: str) -> str:
    """The text, behind an apostrophe if a spreadsheet would otherwise evaluate it."""
    return f"'{text}" if _FORMULA.match(text) else text


def as_typed(cell: str) -> str:
    """The inverse of `spreadsheet_safe`."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def is_total(cell: str) -> bool:
    return cell.casefold().rstrip(":") in ("total", "totals", "sum", "grand total")
