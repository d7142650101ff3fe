"""The Playground page."""

from ftviz.ui import playground_page

playground_page.show()
