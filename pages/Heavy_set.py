"""The Heavy set page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Heavy set")
