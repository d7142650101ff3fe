"""Where the app's own files are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
APP = PACKAGE / "_app" if (PACKAGE / "_app").is_dir() else PACKAGE.parent
"""The folder that holds app.py, pages/ and sample_graphs/."""
WEB = PACKAGE / "web"
