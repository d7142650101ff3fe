"""The Oblivious page."""

from ftviz.ui import algorithm_page

algorithm_page.show("Oblivious")
