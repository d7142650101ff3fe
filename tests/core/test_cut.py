import random

import networkx as nx

from ftviz.core.convert import from_networkx
from ftviz.core.cut import Cut
from tests import brute


def test_its_numbers_stay_right_through_any_moves():
    for seed in range(25):
        graph, rng = brute.seeded_graph(seed), random.Random(seed)
        side = brute.seeded_cut(graph, seed)
        cut = Cut(from_networkx(graph)[0], side)
        for _ in range(12):
            size = nx.cut_size(graph, side)
            gains = {v: nx.cut_size(graph, side ^ {v}) - size for v in graph}
            assert (cut.size, cut.value) == (size, brute.phi(graph, side, 1))
            assert cut.greedy_vertex() == next((v for v in graph if gains[v] > 0), None)
            assert cut.gaining(2) == [v for v in graph if gains[v] >= 2]
            assert [cut.value_after(v) for v in graph] == [
                brute.phi(graph, side ^ {v}, 1) for v in graph
            ]
            vertex = rng.choice(list(graph))
            cut.flip(vertex)
            side ^= {vertex}
