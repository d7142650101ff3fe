"""In Chromium: a step of the player beside a Streamlit rerun, and the time to a first picture."""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

import networkx as nx
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.table import print_row
from tests.browser.driver import FLAGS, PROJECTOR, Visitor, find_chromium, serving

HERE = Path(__file__).resolve().parent
QUIET = ["--server.headless=true", "--server.address=127.0.0.1", "--browser.gatherUsageStats=false"]


def streamlit(script: str) -> list[str]:
    peer = str(HERE / "peers" / script)
    return [sys.executable, "-m", "streamlit", "run", peer, *QUIET, "--server.port"]


def median_repaint(page: Page, names: list[str], *, reports: bool) -> float:
    times = []
    for name in names:
        button = page.get_by_role("button", name=name).element_handle()
        times.append(page.evaluate((HERE / "repaint.js").read_text(), [button, reports]))
        page.wait_for_timeout(200)
    return statistics.median(times[2:])


def repaints(browser: Browser, folder: Path) -> None:
    for n in (30, 300):
        edges = nx.generate_edgelist(nx.gnm_random_graph(n, 3 * n, seed=1), data=False)
        with serving(folder) as (address, _), browser.new_context(viewport=PROJECTOR) as context:
            me = Visitor(context, address)
            me.open("Graph")
            me.upload("graph.txt", "\n".join(edges).encode())
            me.go("Local search")
            me.page.wait_for_selector(".ftv-plot .main-svg")
            me.page.wait_for_timeout(4000)
            names = (["Next step"] * 5 + ["Previous step"] * 5) * 3
            ours = median_repaint(me.page, names, reports=False)
        peer_app = serving(folder, streamlit("rerun_player.py"))
        with peer_app as (address, _), browser.new_context(viewport=PROJECTOR) as context:
            page = context.new_page()
            page.goto(f"{address}/?n={n}")
            page.frame_locator("iframe").locator("canvas").wait_for()
            peer = median_repaint(page, ["Next step"] * 17, reports=True)
        cells = f"{ours:.1f} ms", f"rerun with a pyvis iframe: {peer:.0f} ms", f"{peer / ours:.0f}×"
        print_row(f"a step repaints, {n} vertices", *cells, "15×", met=peer >= 15 * ours)


def first_picture(browser: Browser, folder: Path, command: list[str] | None, shown: str) -> float:
    """From starting the process, with an empty kernel cache and an empty browser cache."""
    with tempfile.TemporaryDirectory() as cache, browser.new_context(viewport=PROJECTOR) as context:
        page = context.new_page()
        began = time.perf_counter()
        with serving(folder, command, os.environ | {"NUMBA_CACHE_DIR": cache}) as (address, _):
            page.goto(address, wait_until="commit")
            page.wait_for_function(shown)
            return time.perf_counter() - began


def main() -> None:
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as name:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=FLAGS)
        folder = Path(name)
        repaints(browser, folder)
        apps = (
            (None, "document.querySelector('.ftv-stage canvas')"),
            (streamlit("one_line.py"), "document.querySelector('[data-testid=stMarkdown] p')"),
        )
        rounds = [[first_picture(browser, folder, *app) for app in apps] for _ in range(5)]
        ours, peer = map(statistics.median, zip(*rounds, strict=True))
        cells = (
            f"{ours:.2f} s",
            f"a one-line app: {peer:.2f} s",
            f"{ours / peer:.2f}×",
            "at most 2×",
        )
        print_row("first picture on a first start", *cells, met=ours <= 2 * peer)


if __name__ == "__main__":
    main()
