"""A run as the player shows it. Every string is plain text, never markup."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ftviz.core.graph import Floats, Graph, Side

Tone = Literal["blue", "orange", "green", "purple", "red", "teal", "grey", "ink"]
"""A colour that the player resolves for the light or the dark theme."""

Mark = Literal["critical", "heavy", "super-heavy", "focus", "faded", "hidden"]
"""How a vertex stands out. `focus` is the one under discussion; `faded` and `hidden` take their
edges along, and the edges of a hidden vertex count in no degree."""


@dataclass(frozen=True)
class Line:
    """A line of pseudocode, of at most about 60 characters. Steps refer to it by name."""

    name: str
    text: str
    depth: int = 0


@dataclass(frozen=True)
class Kind:
    """How a kind of step is titled and coloured: "Greedy move (type-1)"."""

    title: str
    tone: Tone


@dataclass(frozen=True)
class Stat:
    """A large number above the graph; at most four fit. `hint` is its tooltip."""

    label: str
    value: str
    hint: str = ""


@dataclass(frozen=True)
class Row:
    cells: Sequence[str]
    chosen: bool = False
    instead: Sequence[int] = ()
    """Vertices that a user who takes over could move in place of this step."""


@dataclass(frozen=True)
class Table:
    """The detail behind a step, in a tab beside the charts."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Question:
    """Asked before a step in predict mode. The answer is a vertex, or the `refusal` button."""

    prompt: str
    verdicts: Mapping[int, tuple[bool, str]]
    """For a vertex: whether it is a right answer, and why."""
    otherwise: str
    """Why any vertex without a verdict is wrong."""
    refusal: tuple[str, bool, str] | None = None
    """A button for "no vertex": its label, whether it is right, and why."""


@dataclass(frozen=True, eq=False)
class Frame:
    """The picture after `step` steps. A story opens with step 0, of the kind "start"."""

    step: int
    kind: str
    line: str
    text: str
    """One to three short sentences, with this step's numbers."""
    stats: Sequence[Stat] = ()
    side: Side | None = None
    """None while there is no cut to show."""
    moved: Sequence[int] = ()
    """Vertices drawn as having just moved."""
    marks: Mapping[Mark, Sequence[int]] = field(default_factory=dict)
    failed: Sequence[int] = ()
    """The failure that the "after the attack" switch shows."""
    left: str = ""
    """What that failure leaves of the cut."""
    attacked: bool = False
    """Show the failure whatever the switch says."""
    shares: Mapping[int, float] = field(default_factory=dict)
    """The probability that a vertex fails, drawn as an arc round it."""
    edge_scale: Floats | None = None
    """For each edge, the share of its weight that counts here (0 to 1), drawn as its width."""
    table: Table | None = None
    panel: str = ""
    """The title of the chart or table that comes forward at this step."""
    alert: str = ""
    """Something that went wrong at this step."""
    question: Question | None = None
    """What to ask on the frame before, so that this one is the answer."""


@dataclass(frozen=True)
class Chart:
    """A Plotly figure that follows the player. `view.charts` builds them."""

    title: str
    """The tab's name: one to three words."""
    figure: Mapping[str, Any]
    caption: str = ""
    cursor: Sequence[float | None] = ()
    """For each frame, where on the x axis it stands. A click seeks to the nearest frame."""
    states: Sequence[Mapping[str, Any] | None] = ()
    """For each frame, what differs from `figure`, or None for "as on the frame before":
    {"data": {trace number: attributes}, "layout": attributes}. Each state stands alone."""


@dataclass(frozen=True)
class Check:
    """One of the paper's guarantees, tested on this run. None: it could not be decided."""

    statement: str
    numbers: str
    holds: bool | None


@dataclass(frozen=True, eq=False)
class Card:
    """One cut of a distribution, for the gallery and the "draw a cut" button."""

    probability: float
    side: Side
    caption: str


@dataclass(frozen=True, eq=False)
class Story:
    title: str
    graph: Graph
    """The graph that is drawn. Vertices that lack positions are laid out by the player's caller."""
    code: Sequence[Line]
    kinds: Mapping[str, Kind]
    frames: Sequence[Frame]
    charts: Sequence[Chart] = ()
    checks: Sequence[Check] = ()
    gallery: Sequence[Card] = ()
    """Shown from the last frame."""
    notes: Sequence[str] = ()
    """A sentence for each thing that runs in place of what the paper prescribes."""
    notices: Sequence[str] = ()
    """Warnings about the run as a whole; `scene.story_of` fills them in."""
