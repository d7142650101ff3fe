"""The Goemans-Williamson page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Goemans-Williamson")
