"""Algorithm 6 and the lemmas of Section 5, against brute force."""

import json

import networkx as nx
import pytest

from ftviz.algorithms.hardness import gadget
from ftviz.algorithms.runner import record
from ftviz.core.budget import Budget
from ftviz.core.convert import from_networkx, to_networkx
from ftviz.core.errors import InputError
from ftviz.core.settings import Settings
from ftviz.formats.samples import sample
from tests import brute

SMALL = [graph for graph in nx.graph_atlas_g() if 1 <= len(graph) <= 5]


def gadget_of(source):
    return to_networkx(gadget(from_networkx(source)[0]))


def solve(source, seconds=60, **settings):
    return record(from_networkx(source)[0], "hardness", Settings(**settings), Budget(seconds))


def test_the_gadget_is_the_graph_and_a_star_tied_to_its_first_vertex():
    built = gadget_of(nx.path_graph("abc"))
    assert list(built) == ["a", "b", "c", "u*", "u1", "u2", "u3"]
    assert set(built["u*"]) == {"a", "u1", "u2", "u3"}
    assert built.number_of_edges() == 6


@pytest.mark.parametrize("labels", [["u*", "b"], ["u2", "b"], ["u1", "u2.*", "u3.2"]])
def test_the_star_takes_no_label_of_the_graph(labels):
    assert len(gadget_of(nx.path_graph(labels))) == 2 * len(labels) + 1


@pytest.mark.parametrize("seed", range(20))
def test_the_centre_is_critical_when_it_faces_its_leaves(seed):
    """Observation 5.1."""
    source = nx.relabel_nodes(brute.seeded_graph(seed), str)
    built, cut = gadget_of(source), brute.seeded_cut(source, seed)
    assert brute.phi(built, cut | {"u*"}, 1) == brute.phi(source, cut, 0)
    other = brute.seeded_cut(built, seed)
    assert brute.left_after(built, other, {"u*"}) == brute.phi(source, other, 0)


def test_both_optima_of_the_gadget_equal_the_maximum_cut():
    """Lemmas 5.2 and 5.3, on every graph of up to five vertices."""
    for source in SMALL:
        built, maximum = gadget_of(source), brute.best_phi(source, 0)
        assert brute.best_phi(built, 1) == maximum
        assert brute.best_mu(built, 1) == pytest.approx(maximum)


@pytest.mark.parametrize(
    "source",
    [nx.empty_graph(1), nx.empty_graph(3), *(brute.seeded_graph(s, 3, 12) for s in range(12))],
)
def test_the_answer_is_a_proved_maximum_cut(source):
    run, maximum = solve(source), brute.best_phi(source, 0)
    facts = {step.kind: step.facts for step in run.steps}
    assert brute.phi(source, run.result.cut, 0) == run.result.value == maximum
    assert run.result.optimal
    assert facts["adaptive"]["value"] == facts["adaptive"]["bound"] == maximum
    assert facts["oblivious"]["value"] <= maximum + 1e-6 <= facts["oblivious"]["bound"] + 2e-6
    assert [vertex for step in run.steps for vertex in step.moved] == sorted(run.result.cut)
    json.dumps(facts, allow_nan=False)


def test_without_time_there_is_still_a_cut_and_a_valid_bound():
    source = brute.seeded_graph(3, 12, 12)
    result = solve(source, seconds=0).result
    assert brute.phi(source, result.cut, 0) == result.value
    assert result.upper_bound >= brute.best_phi(source, 0)


def test_only_one_failure_is_allowed():
    with pytest.raises(InputError, match="k = 1 only"):
        solve(nx.cycle_graph(5), k=2)


def test_the_five_cycle_keeps_its_whole_maximum_cut_in_the_gadget():
    source = to_networkx(sample("five-cycle").graph)
    assert (brute.best_phi(source, 0), brute.best_phi(source, 1)) == (4, 2)
    assert brute.best_phi(gadget_of(source), 1) == 4
