"""The Local search page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Local search")
