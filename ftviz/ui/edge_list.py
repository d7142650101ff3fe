"""The typed edge list, kept in step with the drawing."""

import re
from dataclasses import dataclass

import streamlit as st

from ftviz.core.errors import InputError
from ftviz.formats.reading import read_typed
from ftviz.formats.writing import write_typed
from ftviz.ui import shell
from ftviz.ui.visitor import kept, rerun, visitor
from ftviz.view.layout import carried_over

_MOST_EDGES = 5_000


@dataclass
class _Text:
    """The text last written to the box or read from it, and the graph that it stands for."""

    text: str = ""
    fingerprint: str | None = None
    warnings: tuple[str, ...] = ()
    problem: str = ""


def take_typing() -> None:
    """Call before the editor's edits are taken: those can be made again on the typed graph."""
    me, typed, last = visitor(), st.session_state[kept("typed", "")], _last()
    if typed == last.text:
        return
    try:
        reading = read_typed(typed)
    except InputError as error:
        last.text, last.problem = typed, str(error)
        return
    me.replace(carried_over(reading.graph, me.graph))
    last.text, last.fingerprint = typed, reading.graph.fingerprint
    last.warnings, last.problem = reading.warnings, ""


def show() -> None:
    """The text follows the drawing, except while it holds a mistake of the user's to mend."""
    graph, key, last = visitor().graph, kept("typed", ""), _last()
    if graph and (graph.m > _MOST_EDGES or not graph.drawable):
        shell.say("This graph's list is too long to show. The Download tab has it.")
        return
    if graph and last.fingerprint != graph.fingerprint and not last.problem:
        st.session_state[key] = last.text = write_typed(graph)
        last.fingerprint, last.warnings = graph.fingerprint, ()
    st.text_area(
        "One edge a line, with a weight if you like. A name alone is a vertex.",
        key=key,
        height=340,
        placeholder="a b\nb c 2.5\nc-d",
    )
    st.caption("Press Ctrl+Enter, or click outside the box, to draw it.")
    if last.problem:
        shell.say(f"{_without_flags(last.problem)} Your graph is unchanged.", "error")
        if graph and st.button("Show the drawing's list again"):
            last.fingerprint, last.problem = None, ""
            rerun()
    else:
        for warning in last.warnings:
            shell.say(_without_flags(warning), "warning")


def _without_flags(message: str) -> str:
    """The readers' advice on flags is of no use for text that can simply be changed."""
    return re.sub(r" \(--[a-z][^)]*\)|(; to ignore them|, or), use --unweighted[^.]*", "", message)


def _last() -> _Text:
    last: _Text = st.session_state.setdefault("typed", _Text())
    return last
