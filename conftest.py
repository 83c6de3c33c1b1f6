import os

import pytest

# The tests run in several processes, so more threads would only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_collectstart(collector):
    """A notebook's progress bars differ from run to run, so nbval must not compare them."""
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("stderr",)


def pytest_itemcollected(item):
    """Tests that share a kernel, a server or the built site go to one process, in their order.

    Of the browser's tests, only those of the first start run by default.
    """
    browser = item.config.rootpath / "tests/browser"
    if item.path.suffix == ".ipynb" or item.path.is_relative_to(browser):
        group = "site" if item.path.is_relative_to(browser / "website") else item.path.stem
        item.add_marker("slow")
        item.add_marker(pytest.mark.xdist_group(group))
    if item.path.is_relative_to(browser) and item.path.name != "test_start.py":
        item.add_marker("long")
    if item.get_closest_marker("long"):
        item.add_marker("slow")
