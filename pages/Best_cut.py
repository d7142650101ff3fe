"""The Best cut page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Best cut")
