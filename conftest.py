def pytest_collectstart(collector):
    """A notebook's progress bars differ from run to run, so nbval must not compare them."""
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("stderr",)
