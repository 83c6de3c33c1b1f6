"""The static site, built by the real command and served as plain files. CI uses the wheel's too."""

import pytest

from tests.browser.driving import built_site, file_server, offline_page


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return built_site(tmp_path_factory.mktemp("www") / "physics/eyt")


@pytest.fixture(scope="session")
def address(site):
    with file_server(site.parents[1]) as root:
        yield f"{root}/physics/eyt/"


def checked(page):
    """No test may cause a script error, or a request to another host."""
    yield page
    assert (page.errors, page.outside) == ([], [])
    page.context.close()


@pytest.fixture
def page(browser, address):
    yield from checked(offline_page(browser, address))


@pytest.fixture
def phone(browser, address):
    yield from checked(offline_page(browser, address, 390, 660, has_touch=True, is_mobile=True))
