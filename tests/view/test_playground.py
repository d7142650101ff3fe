from itertools import combinations

import pytest

from ftviz.algorithms.runner import record
from ftviz.core.settings import Settings
from ftviz.formats.samples import sample
from ftviz.view.playground import CHALLENGES, building, challenged


@pytest.mark.parametrize("challenge", CHALLENGES, ids=lambda challenge: challenge.title)
def test_each_challenge_can_be_solved_but_not_by_doing_nothing(challenge):
    graph = sample(challenge.sample).graph
    optima = [record(graph, "exact", Settings(k=k)).result for k in (0, challenge.k)]

    def solved(chosen):
        return (
            challenged(challenge, graph, chosen, *optima, hint=False).cards[-1].title == "✓ Solved"
        )

    sizes = range(1, 6) if challenge.won else [challenge.k]
    assert not solved(())
    assert any(solved(chosen) for size in sizes for chosen in combinations(range(graph.n), size))


@pytest.mark.parametrize(("name", "k"), [("petersen", 2), ("four-kinds", 1), ("two-triangles", 1)])
def test_following_the_hints_reaches_the_optimum(name, k):
    graph, chosen = sample(name).graph, set()
    best = record(graph, "exact", Settings(k=k)).result
    for _ in range(3 * graph.n):
        cards = building(graph, k, sorted(chosen), best, hint=True).cards
        if "✓ Optimal" in [card.title for card in cards]:
            return
        label = cards[-1].text.split("vertex ")[1].split(":")[0].rstrip(".")
        chosen ^= {graph.vertex(label)}
    pytest.fail("the hints went round in a circle")
