"""The explorer's logic, written without Jupyter so that the website can run it too.

selection.py   what is being looked at: a sector, a momentum filter and a tableau
state.py       the current selection, as traits that can be set, observed and linked
panels/        the views of the state, each of which renders itself as HTML
page.py        the panels under their tabs
markup.py      small functions that write HTML
static/        the browser's JavaScript and CSS

A click in the browser arrives as an action, such as "place:3". The page hands it to a panel, the
panel changes the state, and the page is rendered again. A host (see hosts/) carries the actions and
the HTML between Python and the browser.
"""
