"""Sphinx's settings. The build uses no network: sphinx-build -W docs build/manual"""

from sphinx.application import Sphinx

import eyt_explorer

project = "eyt_explorer"
release = eyt_explorer.__version__

extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.autosummary", "numpydoc"]

# The pages link to each other's headings as plain Markdown does.
myst_heading_anchors = 4
# Formulas are written in Unicode, in blocks that name no language.
highlight_language = "none"
smartquotes = False

# In a docstring, `name` is a link if the reference has that name, and code otherwise.
default_role = "py:obj"
add_module_names = False
toc_object_entries_show_parents = "hide"
autodoc_default_options = {"members": True}
autodoc_member_order = "bysource"
# The docstrings give the types, and do not repeat what tuple or scipy say of their own methods.
autodoc_typehints = "none"
autodoc_inherit_docstrings = False
autosummary_generate = False
numpydoc_show_class_members = False
numpydoc_class_members_toctree = False

html_theme = "furo"
html_title = f"{project} {release}"
html_show_copyright = False
html_static_path = ["_static"]
html_css_files = ["manual.css"]
html_theme_options = {
    "light_css_variables": {"color-api-name": "#0b62b0"},
    "dark_css_variables": {"color-api-name": "#6cb6ff"},
}


def trim_examples(app: Sphinx, page: str, source: list[str]) -> None:
    """Drop the blank line that doctest needs before the closing fence of an example."""
    source[0] = source[0].replace("\n\n```\n", "\n```\n")


def setup(app: Sphinx) -> None:
    app.connect("source-read", trim_examples)
