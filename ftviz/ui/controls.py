"""The sidebar's controls: which graph, and the settings of a run."""

from dataclasses import dataclass, replace

import streamlit as st

from ftviz.algorithms.table import Algorithm
from ftviz.core.graph import Floats, Graph
from ftviz.core.rules import counted
from ftviz.core.settings import SDP_BACKENDS, TIE_BREAKS, Settings
from ftviz.formats.samples import all_samples, sample
from ftviz.ui.shell import say
from ftviz.ui.site import PAGES, Page, page_of
from ftviz.ui.visitor import kept, visitor
from ftviz.ui.waiting import MAX_SECONDS
from ftviz.view.layout import placed

_TIE_BREAK_TITLES = {"first": "First vertex", "last": "Last vertex", "random": "At random"}
_SDP_TITLES = {"low-rank": "Low-rank (fast)", "scs": "cvxpy + SCS (reference)"}
_LARGEST_SEED = 2**53 - 1


@dataclass(frozen=True, eq=False)
class Source:
    """A graph on offer, with the settings that it starts at."""

    name: str
    title: str
    graph: Graph
    watch: str
    defaults: Settings
    scope: str
    """Prefixes the keys of the controls, so that each graph has settings of its own."""

    def move(self, positions: Floats) -> None:
        if self.name == "own":
            me = visitor()
            turn = me.turn
            me.replace(replace(self.graph, positions=positions))
            me.turn = turn  # A moved vertex is no reason to reset the pages.
        else:
            visitor().moved[self.name] = positions

    def introduce(self, page: Page, settings: Settings) -> None:
        """What to watch for holds only on the pages, and at the settings, that a sample is for."""
        usual = replace(settings, time_limit=self.defaults.time_limit) == self.defaults
        about = self.watch if usual and self.name in page.samples else size_text(self.graph)
        own = visitor().graph
        empty = " (Your own graph is empty, so this is a sample.)" if own and not own.n else ""
        say(about + empty * (self.name != "opened"), lead=f"{self.title}.")


def size_text(graph: Graph) -> str:
    weights = ", weighted" if graph.weighted else ""
    return f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}{weights}."


def choose_graph(page: Page) -> Source:
    """The visitor's graph if there is one, else the page's first sample."""
    me = visitor()
    titles = {"own": "Your graph"} if me.graph and me.graph.n else {}
    if me.opened:
        titles["opened"] = me.opened.title
    first = me.preferred if me.preferred in titles else page.samples[0]
    titles |= {each.name: each.title for each in [*map(sample, page.samples), *all_samples()]}
    key = kept(f"{page.name}:graph:{me.turn}:{len(titles)}", first)
    name = st.sidebar.selectbox("Graph", titles, format_func=titles.__getitem__, key=key)
    source = _source(name, page.name)
    if name != "own" and _wants_a_copy():
        me.replace(source.graph)
        st.switch_page(PAGES["Graph"].script)
    return source


def _wants_a_copy() -> bool:
    """The copy takes the place of the visitor's own graph, so ask first if there is one."""
    label, own = "Edit a copy of this graph", visitor().graph
    if not (own and own.n):
        return st.sidebar.button(label, type="tertiary")
    with st.sidebar.popover(label, type="tertiary"):
        say("The copy replaces your graph. Undo brings yours back, until you reload the page.")
        return st.button("Replace my graph", type="primary")


def _source(name: str, page: str) -> Source:
    me, scope = visitor(), f"{page}:{name}"
    if name == "own" and me.graph:
        return Source(name, "Your graph", placed(me.graph), "", Settings(), scope)
    if name == "opened" and me.opened:
        title, shared = me.opened.title, me.opened.shared
        graph, watch, defaults = placed(shared.graph), "", shared.settings
        scope += me.opened.nonce
        if page != getattr(page_of(shared.algorithm), "name", None):
            defaults = Settings(k=defaults.k)
    else:
        each = sample(name)
        title, graph, watch = each.title, each.graph, each.watch
        defaults = Settings(k=each.k, epsilon=each.epsilon)
    graph = replace(graph, positions=me.moved[name]) if name in me.moved else graph
    return Source(name, title, graph, watch, defaults, scope)


def choose_k(source: Source) -> int:
    key, most = kept(f"{source.scope}:k", source.defaults.k), source.graph.n
    st.session_state[key] = min(st.session_state[key], most)
    return int(st.number_input("Failures, k", 0, most, key=key))


def choose_settings(page: Page, algorithm: Algorithm, source: Source) -> Settings:
    """k and ε are in view; the rest is folded away."""
    scope, settings = source.scope, replace(source.defaults, detours=())
    with st.sidebar:
        k = choose_k(source) if algorithm.only_k is None else algorithm.only_k
        settings = replace(settings, k=k)
        if "epsilon" in page.controls:
            key = kept(f"{scope}:epsilon", settings.epsilon)
            least, most = min(0.01, settings.epsilon), max(0.87, settings.epsilon)
            hint = "The guarantee is 0.878 − ε. A larger ε stops the heavy set sooner."
            epsilon = st.slider("Precision, ε", least, most, step=0.01, key=key, help=hint)
            settings = replace(settings, epsilon=epsilon)
        with st.expander("More settings"):
            return _more_settings(page, source, settings)


def _more_settings(page: Page, source: Source, settings: Settings) -> Settings:
    scope, graph = source.scope, source.graph
    if "start" in page.controls and graph.drawable:
        start = st.multiselect(
            "Start with these in S",
            range(graph.n),
            format_func=graph.labels.__getitem__,
            key=kept(f"{scope}:start:{graph.fingerprint}", list(settings.start)),
            placeholder="None",
        )
        settings = replace(settings, start=tuple(sorted(start)))
    if "tie_break" in page.controls:
        key = kept(f"{scope}:ties", settings.tie_break)
        ties = st.selectbox(
            "Break ties by", TIE_BREAKS, format_func=_TIE_BREAK_TITLES.__getitem__, key=key
        )
        settings = replace(settings, tie_break=ties)
    if "seed" in page.controls:
        key = kept(f"{scope}:seed", min(settings.seed, _LARGEST_SEED))
        settings = replace(settings, seed=st.number_input("Seed", 0, _LARGEST_SEED, key=key))
    if "sdp" in page.controls:
        key = kept(f"{scope}:sdp", settings.sdp)
        sdp = st.selectbox("SDP solver", SDP_BACKENDS, format_func=_SDP_TITLES.__getitem__, key=key)
        settings = replace(settings, sdp=sdp)
    return replace(settings, time_limit=choose_seconds(f"{scope}:seconds", settings.time_limit))


def choose_seconds(name: str, default: float, label: str = "Time limit, seconds") -> float:
    key = kept(name, min(max(default, 0.1), MAX_SECONDS))
    return st.number_input(label, 0.1, MAX_SECONDS, step=1.0, format="%g", key=key)
