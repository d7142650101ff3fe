"""Gset, DIMACS, METIS, Matrix Market, Pajek and graph6: the formats that declare their sizes."""

import io

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse

from ftviz.core.convert import from_networkx
from ftviz.core.errors import InputError
from tests.formats.described import check, described, read

PATH = "1~2 | 2~3"
WEIGHTED = "1~2=4 | 2~3=5"
BANNER = "%%MatrixMarket matrix "

FILES = {
    "gset": {
        "plain": ("4 2\n1 2 4\n2 3 5\n", WEIGHTED + " | 4", ""),
        "no weights": ("4 2\n1 2\n2 3\n", PATH + " | 4", "--no-header"),
        "commas": ("3,2\n1,2,4\n2,3,5\n", WEIGHTED, ""),
        "from zero": ("3 2\n0 1 1\n1 2 1\n", "0~1 | 1~2", ""),
        "stray word": ("3 2 x\n1 2 4\n2 3 5\n", WEIGHTED, '"x"'),
        "stray number": ("3 2 0\n1 2 4\n2 3 5\n", WEIGHTED, '"0"'),
        "cut off": ("4 6\n1 2 4\n2 3 5\n", WEIGHTED + " | 4", "cut off"),
        "cut off, no weights": ("4 6\n1 2\n2 3\n", PATH + " | 4", "cut off"),
        "cut before a weight": ("3 2\n1 2 4\n2 3", "1~2=4 | 2~3", "Gave weight 1"),
        "commas below the counts": ("3 2\n1,2,4\n2,3,5\n", WEIGHTED, ""),
        "too many": ("3 1\n1 2 4\n2 3 5\n", WEIGHTED, "declares 1 edge"),
        "a count a line": ("4\n2\n1 2\n2 3\n", PATH + " | 4", "--no-header"),
        "title": ("A small instance\n3 2\n1 2 4\n2 3 5\n", WEIGHTED, "Skipped"),
        "a cycle is not METIS": ("3 3\n1 2\n2 3\n3 1\n", "1~2 | 1~3 | 2~3", "--no-header"),
    },
    "dimacs": {
        "plain": ("c x\nc\np edge 4 2\ne 1 2\nc y\ne 2 3\n", PATH + " | 4", ""),
        "col": ("p col 3 2\ne 1 2 4\ne 2 3 5\n", WEIGHTED, ""),
        "arcs": ("p sp 3 2\na 1 2 4\na 2 3 5\n", WEIGHTED, "directions"),
        "flow": ("p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 5\n", WEIGHTED, "describe vertices"),
        "PACE": ("p tw 3 2\n1 2\n2 3\n", PATH, ""),
        "both ways": ("p edge 2 1\ne 1 2\ne 2 1\n", "1~2", "counts once"),
        "stray token": ("p edge 3 2 7\ne 1 2\ne 2 3\n", PATH, '"7"'),
        "cut off": ("p edge 3 3\ne 1 2\ne 2 3\n", PATH, "cut off"),
        "bare counts": ("4 2\ne 1 2\ne 2 3\n", PATH + " | 4", ""),
        "no problem line": ("c x y z\ne 1 2\ne 2 3\n", PATH, "no line"),
    },
    "metis": {
        "plain": ("% x\n3 2\n2\n% y\n1 3\n2\n", PATH, ""),
        "blank line": ("4 2\n2\n1 4\n\n2\n", "1~2 | 2~4 | 3", ""),
        "from zero": ("3 1\n1\n0\n\n", "0~1 | 2", ""),
        "blank last line": ("4 2\n2\n1 3\n2\n", PATH + " | 4", ""),
        "triangle": ("3 3\n2 3\n1 3\n1 2\n", "1~2 | 1~3 | 2~3", ""),
        "edge weights": ("3 2 001\n2 4\n1 4 3 5\n2 5\n", WEIGHTED, ""),
        "vertex weights": ("3 2 10\n9 2\n9 1 3\n9 2\n", PATH, "of vertices"),
        "everything": ("3 2 111 2\n7 8 9 2 4\n7 8 9 1 4 3 5\n7 8 9 2 5\n", WEIGHTED, "of vertices"),
        "cut off": ("6 8\n2 3 4 5\n1\n1 4\n", "1~2 | 1~3 | 1~4 | 1~5 | 3~4 | 6", "cut off"),
    },
    "mtx": {
        "pattern": (
            BANNER + "coordinate pattern symmetric\n%\n4 4 2\n2 1\n3 2\n",
            PATH + " | 4",
            "",
        ),
        "one percent sign": (
            BANNER[1:] + "coordinate real symmetric\n3 3 2\n2 1 4\n3 2 5\n",
            WEIGHTED,
            "",
        ),
        "general": (
            BANNER + "coordinate real general\n3 3 2\n1 2 4\n3 2 5\n",
            WEIGHTED,
            "directions",
        ),
        "rectangular": (
            BANNER + "coordinate pattern general\n1 2 2\n1 1\n1 2\n",
            "c1~r1 | c2~r1",
            "bipartite",
        ),
        "no banner": ("3 3 2\n2 1\n3 2\n", PATH, "--no-header"),
        "weights in a pattern": (
            BANNER + "coordinate pattern symmetric\n3 3 2\n2 1 4\n3 2 5\n",
            WEIGHTED,
            "banner",
        ),
        "cut off": (BANNER + "coordinate pattern symmetric\n3 3 3\n2 1\n3 2\n", PATH, "cut off"),
    },
    "pajek": {
        "no labels": ("*Vertices 4\n*Edges\n1 2\n2 3\n", PATH + " | 4", ""),
        "labels": (
            '*vertices 3\n1 "a b" 0.1 0.2\n2 c\n*edges\n1 2 4 c Red\n2 3 c Blue\n',
            "3~c | a b~c=4",
            "",
        ),
        "curly quotes": ("*Vertices 2\n1 “a b”\n*Edges\n1 2\n", "2~a b", ""),
        "lists": ("*Vertices 3\n*Arcslist\n*Edgeslist\n2 1 3\n", PATH, ""),
        "arcs": ("*Network x\n*Vertices 3\n*Arcs\n1 2 4\n*Edges\n2 3 5\n", WEIGHTED, "directions"),
        "matrix": ("*Vertices 3\n*Matrix\n0 4 0\n4 0 5\n0 5 0\n", WEIGHTED, "counts once"),
        "two-mode matrix": ("*Vertices 3 1\n*Matrix\n1 1\n", "1~2 | 1~3", ""),
        "relations": ('*Vertices 3\n*Edges :1 "x"\n1 2\n*Edges :2 "y"\n2 3\n', PATH, "relations"),
        "relation on each line": (
            "*Vertices 3\n*Edges\n1: 1 2 4\n2: 2 3 5\n",
            WEIGHTED,
            "relations",
        ),
        "project": (
            "*Vertices 3\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n",
            PATH,
            "",
        ),
        "cut off": ('*Vertices 2\n1 "a"\n', "2 | a", "cut off"),
    },
    "graph6": {
        "header": (">>graph6<<Bg\n", "0~1 | 1~2", ""),
        "several": ("Bg\nBw\nB?\n", "0~1 | 1~2", "3 graphs"),
        "digraph6": ("&BP?\n", "0~1 | 1~2", "directions"),
    },
}


@pytest.mark.parametrize(("kind", "quirk"), [(k, quirk) for k in FILES for quirk in FILES[k]])
def test_the_contents_alone_give_the_right_reading(kind, quirk):
    check(*FILES[kind][quirk], kind=kind)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("3 2\n1 2 1\n2 3 -1\n", r"line 3.*--unweighted"),
        ("3 4\n1 2 1\n2 9 1\n1 3 1\n2 3 1\n", "Line 3 names the vertex 9"),
        ("3 3\n1 2 1\n2 3 1\n1", "Line 4.*cut off"),
        ("p edge 3 1\ne 1 4\n", "Line 2 names the vertex 4"),
        ("p cnf 3 1\n1 -2 0\n", "formula"),
        (BANNER + "coordinate complex general\n2 2 1\n1 2 1 1\n", "--unweighted"),
        ("*Vertices 2\n*Edges\n1 3\n", "Line 3"),
        (">>graph6<<I??\n", "cut off"),
    ],
)
def test_a_refusal_names_its_cause(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_first_line_that_could_be_counts_can_be_made_an_edge():
    check("3 2\n1 2\n1 3\n", "1~2 | 1~3 | 2~3", header=False)
    check("1 2\n2 3\n3 1\n", "1~2 | 1~3 | 2~3", kind="edgelist")


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
@pytest.mark.parametrize("n", [2, 8, 16, 63, 70])
def test_graph6_agrees_with_networkx(write, n):
    graph = nx.gnp_random_graph(n, 0.3, seed=n)
    check(write(graph, header=False), described(from_networkx(graph)[0]), kind="graph6")


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("storage", [np.array, scipy.sparse.coo_array])
def test_matrix_market_agrees_with_scipy(storage, symmetry):
    matrix = storage([[0, 4.0, 0], [4, 0, 5], [0, 5, 0]])
    scipy.io.mmwrite(file := io.BytesIO(), matrix, symmetry=symmetry)
    assert described(read(file.getvalue()).graph) == WEIGHTED
