"""What every page has: navigation, the glossary, a title, and errors in plain words."""

import html
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any, Literal

import streamlit as st

from ftviz.core.errors import InputError
from ftviz.formats.saved_graph import from_columns
from ftviz.locations import PACKAGE, WEB
from ftviz.ui import components
from ftviz.ui.site import PAGES, Page
from ftviz.ui.visitor import hold_kept, visitor


@contextmanager
def page(name: str) -> Iterator[Page]:
    """Set a page up. Bad input anywhere in its body becomes a message."""
    current = PAGES[name]
    title = "ftviz" if name == "Home" else f"{name} · ftviz"
    st.set_page_config(title, str(WEB / "icon.svg"), layout="wide", initial_sidebar_state=250)
    st.html(f'<span class="ftv-unseen"></span><style>{_file("web/app.css")}</style>')
    hold_kept()
    _navigation()
    heading = "Fault Tolerant Max-Cut" if name == "Home" else name
    st.html(f'<div class="ftv-title"><h1>{heading}</h1><p>{html.escape(current.about)}</p></div>')
    _keep_graph()
    try:
        yield current
    except InputError as error:
        say(str(error), "error")


def say(
    text: str, tone: Literal["note", "success", "warning", "error"] = "note", *, lead: str = ""
) -> None:
    """Show text as it is. Streamlit's own messages would read users' labels as Markdown."""
    role = {"error": "alert", "note": "note"}.get(tone, "status")
    strong = f"<strong>{html.escape(lead)}</strong> " if lead else ""
    st.html(f'<p class="ftv-said" role="{role}" data-tone="{tone}">{strong}{html.escape(text)}</p>')


def _navigation() -> None:
    with st.sidebar:
        st.html('<div class="ftv-brand">ftviz</div>')
        with st.container(key="navigation"):
            for each in PAGES.values():
                st.page_link(each.script, label=each.name)
        with st.popover("Glossary", width="stretch"):
            st.container(key="glossary").markdown(_file("ui/glossary.md"))


def _keep_graph() -> None:
    """Take the editor's latest graph, and offer the browser ours if we replaced it."""
    me = visitor()
    try:
        # Edits of a graph since replaced go unanswered; the browser makes them again on the new.
        components.receive("keeper", _take_drawing, version=me.version)
    except InputError as error:
        say(str(error), "error")
    components.mount("keeper", "keeper", session=me.id, version=me.version, network=me.replacement)


def _take_drawing(message: dict[str, Any]) -> None:
    me = visitor()
    nodes, edges = message["network"]["nodes"], message["network"]["edges"]
    graph = from_columns(
        [node["name"] for node in nodes],
        [edge["from"] for edge in edges],
        [edge["to"] for edge in edges],
        [edge["weight"] for edge in edges],
        [[node["x"], node["y"]] for node in nodes],
    )
    if message.get("restored") and me.opened:
        me.graph = graph  # A link that was just opened stays in front.
    else:
        me.edit(graph)


@cache
def _file(name: str) -> str:
    return (PACKAGE / name).read_text(encoding="utf-8")
