"""docs/paper.md names only code and tests that exist."""

import re
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", sorted(set(re.findall(r"`((?:core|algorithms|engines)\.[\w.]+)`", PAGE)))
)
def test_the_code_exists(name):
    package, module, *attributes = name.split(".")
    assert callable(reduce(getattr, attributes, import_module(f"ftviz.{package}.{module}")))


def test_the_tests_exist():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    defined = set(re.findall(r"^def (test_\w+)", "\n".join(sources), flags=re.MULTILINE))
    named = set(re.findall(r"`(test_\w+)`", PAGE))
    assert named
    assert named - defined == set()
