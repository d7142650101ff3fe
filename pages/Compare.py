"""The Compare page."""

from ftviz.ui import compare_page

compare_page.show()
