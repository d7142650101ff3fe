"""The Graph page."""

from ftviz.ui import graph_page

graph_page.show()
