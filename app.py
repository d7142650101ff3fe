"""The home page."""

from ftviz.ui import home

home.show()
