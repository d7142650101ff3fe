"""The pages of the app, in the order of the navigation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Page:
    """`about` says what it shows and what to try. `samples` come first in its list of graphs."""

    name: str
    about: str
    algorithms: tuple[str, ...] = ()
    samples: tuple[str, ...] = ()
    controls: tuple[str, ...] = ()
    """The settings that its algorithms read, beyond k and the time limit."""

    @property
    def script(self) -> str:
        """Its file, whose name is also its address."""
        stem = self.name.replace(" ", "_").replace("-", "_")
        return "app.py" if self.name == "Home" else f"pages/{stem}.py"


PAGES = {
    page.name: page
    for page in (
        Page("Home", "Choose a cut that stays large after an adversary deletes k vertices."),
        Page("Graph", "Draw, type, upload or generate a graph. Every other page then uses it."),
        Page(
            "Playground",
            "Play the game yourself: click vertices to build a cut, or to attack one.",
            samples=("hub-triangles", "two-triangles", "petersen"),
        ),
        Page(
            "Local search",
            "One vertex moves at a time. Press ▶ or →, or click a vertex to take over.",
            ("local-search", "stabilize"),
            ("four-kinds", "hub-triangles", "karate"),
            ("start", "tie_break", "seed"),
        ),
        Page(
            "Heavy set",
            "Plan for the failure of the hubs alone. Step through, then change k or ε.",
            ("heavy-set",),
            ("heavy-sigma", "heavy-3k", "heavy-super", "heavy-shallow"),
            ("epsilon", "seed", "sdp"),
        ),
        Page(
            "Oblivious",
            "Mix cuts to beat an adversary who can't see your coin. At the end, draw a cut.",
            ("oblivious", "ellipsoid"),
            ("triangle", "five-cycle", "petersen", "karate"),
            ("seed", "sdp"),
        ),
        Page(
            "Goemans-Williamson",
            "A hyperplane through vectors gives a large cut. Attack it; then try Petersen.",
            ("goemans-williamson",),
            ("hub-triangles", "petersen", "karate"),
            ("seed", "sdp"),
        ),
        Page(
            "Random cuts",
            "How much does a coin toss for each vertex keep? Step through, then try a larger k.",
            ("random",),
            ("four-cycle", "weighted-cycle", "karate"),
            ("seed",),
        ),
        Page(
            "Hardness",
            "A star turns any Max-Cut problem into this one. Step through to watch it built.",
            ("hardness",),
            ("five-cycle", "petersen"),
        ),
        Page(
            "Best cut",
            "The best cut and its upper bound close in on each other. Try a larger k.",
            ("auto", "exact", "heuristic"),
            ("karate", "petersen"),
            ("seed",),
        ),
        Page(
            "Compare",
            "Run several algorithms on one graph, or hunt for a graph on which one does badly.",
            samples=("hub-triangles", "karate"),
        ),
        Page("Saved run", "Upload a saved run, or one from your own search, and step through it."),
    )
}


def page_of(algorithm: str) -> Page | None:
    return next((page for page in PAGES.values() if algorithm in page.algorithms), None)
