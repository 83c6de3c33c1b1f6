"""The page that says how to go on in Jupyter."""

import re
from html import escape
from urllib.parse import urlsplit

TITLE = "Going on in Jupyter"
_PAGE = """<h1>{title}</h1>
<p>On your own computer the same course runs faster. It then solves longer rings, draws with
matplotlib, and saves pictures as PDF.</p>
<ol>
<li><p>Install <a href="https://www.python.org/downloads/">Python</a> 3.11 or later.</p></li>
<li><p>{get}</p></li>
<li><p>Type these lines. On Windows, begin with <code>py</code>, and let the second line be
<code>.venv\\Scripts\\activate</code>.</p>
<pre class="source" tabindex="0">python3 -m venv .venv
. .venv/bin/activate
pip install {what}
eyt-explorer</pre></li>
<li><p>JupyterLab opens in your browser, with the notebooks listed on the left. Open one, and choose
<b>Run ▸ Run All Cells</b>.</p></li>
</ol>
<p>Next time, only the second and the last line are needed. Your edits on this site stay in this
browser; copy over any that you want to keep.</p>"""


def read_source(source: str | None) -> str | None:
    """A web address that is safe in a link, and within double quotes in any shell."""
    if source is not None and not re.fullmatch(r"https?://[\w.-][\w.~:/?#@&=+,%-]*", source):
        raise ValueError(
            f"--source needs a plain address that starts with https://, not {source!r}."
        )
    return source


def body(source: str | None) -> str:
    """The steps, which depend on where the lecturer keeps the package."""
    path, link = (
        urlsplit(source or "").path,
        f'<a href="{escape(source or "")}">where it is kept</a>',
    )
    if source and path.endswith((".git", ".whl", ".zip", ".tar.gz")):
        is_git = path.endswith(".git")
        get = f"Open a terminal in a new folder. The next step fetches the package from {link}"
        get += ", and needs git." if is_git else "."
        return _PAGE.format(title=TITLE, get=get, what=escape(f'"{"git+" * is_git}{source}"'))
    get = (
        f"Download the package from {link}"
        if source
        else "Ask your lecturer for the package eyt_explorer"
    )
    get += ". Unpack it, and open a terminal in the folder that holds <code>pyproject.toml</code>."
    return _PAGE.format(title=TITLE, get=get, what=".")
