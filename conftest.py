def pytest_collectstart(collector):
    """A notebook's progress bars differ from run to run, so nbval must not compare them."""
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("stderr",)


def pytest_itemcollected(item):
    if item.path.suffix == ".ipynb" or item.path.is_relative_to(
        item.config.rootpath / "tests/browser"
    ):
        item.add_marker("slow")
