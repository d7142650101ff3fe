"""The Saved run page."""

from ftviz.ui import saved_run_page

saved_run_page.show()
