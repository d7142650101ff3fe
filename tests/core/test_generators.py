import networkx as nx
import pytest

from ftviz import InputError
from ftviz.core.convert import to_networkx
from ftviz.core.generators import FAMILIES


@pytest.mark.parametrize(
    ("family", "values", "expected"),
    [
        ("Cycle", [5], nx.cycle_graph(5)),
        ("Complete", [4], nx.complete_graph(4)),
        ("Bipartite", [2, 3], nx.complete_bipartite_graph(2, 3)),
        ("Grid", [2, 3], nx.ladder_graph(3)),
        ("Random", [4, 9.0, 0], nx.complete_graph(4)),
        ("Regular", [6, 4, 0], nx.octahedral_graph()),
        ("Scale-free", [3, 2, 0], nx.path_graph(3)),
        ("Triangles on a hub", [3], nx.windmill_graph(3, 3)),
    ],
)
def test_each_family_gives_its_graph_numbered_from_1(family, values, expected):
    graph = FAMILIES[family].generate(*values)
    assert nx.is_isomorphic(to_networkx(graph), expected)
    assert graph.labels == tuple(str(number + 1) for number in range(len(expected)))


@pytest.mark.parametrize(("family", "values"), [("Regular", [5, 3, 0]), ("Scale-free", [2, 2, 0])])
def test_an_impossible_graph_is_refused(family, values):
    with pytest.raises(InputError, match="needs"):
        FAMILIES[family].generate(*values)
