"""Edges typed by hand, in the Graph page's box or in a file."""

from pathlib import Path

import pytest

from ftviz.core.errors import InputError
from ftviz.formats.reading import read_typed
from tests.formats.described import described, read

FORMS = [
    ("a b\nb c", "a~b | b~c"),
    ("a,b,2\nb, c, 0.5", "a~b=2 | b~c=0.5"),
    ("a-b\nb-c", "a~b | b~c"),
    ("a-b", "a~b"),
    ("a - b\nb – c", "a~b | b~c"),
    ("a -- b;\nb--c 3;", "a~b | b~c=3"),
    ("a <-> b\nb ↔ c", "a~b | b~c"),
    ("a-b 2\nb-c 1e-3", "a~b=2 | b~c=0.001"),
    ("a-b: 2\nb-c (3)\nc-d=4", "a~b=2 | b~c=3 | c~d=4"),
    ("a-b,2\nb-c,3", "a~b=2 | b~c=3"),
    ("a -- b [weight=2]\nb -- c", "a~b=2 | b~c"),
    ("[(0, 1, {'weight': 2}), (1, 2)]", "0~1=2 | 1~2"),
    ("a-b 1,5", "a~b=1.5"),
    ("1-2 1-3 1-4", "1~2 | 1~3 | 1~4"),
    ("1-2 1-3\n2-3 3-4", "1~2 | 1~3 | 2~3 | 3~4"),
    ("1-2, 2-3, 3-1", "1~2 | 1~3 | 2~3"),
    ("1-2,2-3", "1~2 | 2~3"),
    ("1 2, 2 3, 3 4", "1~2 | 2~3 | 3~4"),
    ("1 2; 2 3", "1~2 | 2~3"),
    ("a-b-c-a", "a~b | a~c | b~c"),
    ("a -- b -- c  d -- e", "a~b | b~c | d~e"),
    ("(1,2), (2,3)", "1~2 | 2~3"),
    ("E = {(1, 2), (2, 3, 5)}", "1~2 | 2~3=5"),
    ("[('a', 'b'), ('b', 'c')]", "a~b | b~c"),
    ("a b\nb-c\nc,d,2\ne", "a~b | b~c | c~d=2 | e"),
    ("New York -- Los Angeles 3", "Los Angeles~New York=3"),
    ("Room 1 -- Room 2", "Room 1~Room 2"),
    ("Jean-Luc -- Mary-Ann", "Jean-Luc~Mary-Ann"),
    ("Jean-Luc Picard", "Jean-Luc~Picard"),
    ('"a-b" -- "c d"\n"c d"-e', "a-b~c d | c d~e"),
    ("# note\na-b # note\n\n", "a~b"),
    ("Ann-Bob\nBob-Cat\nDan", "Ann~Bob | Bob~Cat | Dan"),
]


@pytest.mark.parametrize(("text", "expected"), FORMS)
def test_typed_forms_are_understood(text, expected):
    reading = read_typed(text)
    assert described(reading.graph) == expected
    assert reading.warnings == ()


@pytest.mark.parametrize(("text", "expected"), FORMS)
def test_a_file_may_hold_the_typed_forms(text, expected):
    assert described(read(text, "typed.txt").graph) == expected


def test_the_example_in_the_docs_is_read():
    page = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
    example = page.split("```")[1]
    for graph in (read_typed(example).graph, read(example).graph):
        assert {"Jean-Luc~New York", "1~4", "b~c", "2~3", "d"} <= set(described(graph).split(" | "))


def test_arrows_are_edges_with_a_warning():
    reading = read_typed("a -> b\nc<-b")
    assert described(reading.graph) == "a~b | b~c"
    assert reading.warnings == ("Edge directions were ignored.",)


def test_no_text_is_the_empty_graph():
    assert read_typed(" \n").graph.n == 0


def test_the_first_line_is_always_an_edge():
    assert described(read_typed("3 2\n1 2 1\n1 3 1").graph) == "1~2 | 1~3 | 2~3"
    assert described(read_typed("source target").graph) == "source~target"


def test_whole_numbers_are_ordered_numerically_and_other_names_as_they_appear():
    assert read_typed("10 2\n007 -1").graph.labels == ("-1", "2", "007", "10")
    assert read_typed("10 2\nx 1").graph.labels == ("10", "2", "x", "1")


@pytest.mark.parametrize(
    "line",
    [
        "a b c",
        "a -> b, c",
        "1 -> 2 3 4",
        "a -- b [len=2]",
        "a b 1 2",
        "a --",
        "-- b",
        '"a b',
        "a-",
        "a b -2",
    ],
)
def test_a_bad_line_is_named(line):
    with pytest.raises(InputError, match=r"[Ll]ine 2"):
        read_typed(f"x y\n{line}")
