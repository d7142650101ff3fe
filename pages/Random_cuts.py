"""The Random cuts page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Random cuts")
