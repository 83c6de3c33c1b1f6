"""The real command, started by users who have configured Jupyter their own way."""

import json
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.browser.driving import offline_page, serving, wait_for_kernel

fetch = build_opener(ProxyHandler({})).open


def configure(home, file, config):
    (home / ".jupyter").mkdir(exist_ok=True)
    (home / "elsewhere").mkdir(exist_ok=True)
    text = json.dumps(config).replace("ELSEWHERE", (home / "elsewhere").as_posix())
    (home / ".jupyter" / file).write_text(text, "utf-8")


def first_page(address, token):
    """The contents of the file that the server opens at."""
    with fetch(f"{address}/?token={token}") as page:
        path = page.url.partition("/lab/tree/")[2].partition("?")[0]
    with fetch(f"{address}/api/contents/{path}?token={token}") as answer:
        return json.load(answer)


@pytest.mark.parametrize(
    "config",
    [
        {"ServerApp": {"preferred_dir": "ELSEWHERE", "root_dir": "ELSEWHERE", "token": ""}},
        {"FileContentsManager": {"preferred_dir": "ELSEWHERE"}, "IdentityProvider": {"token": ""}},
        {"ContentsManager": {"root_dir": "ELSEWHERE"}, "PasswordIdentityProvider": {"token": ""}},
    ],
)
def test_configured_folders_and_an_empty_token_give_way(config, tmp_path):
    configure(tmp_path, "jupyter_server_config.json", config)
    with serving(tmp_path) as (address, token):
        assert first_page(address, token)["path"] == "explorer.ipynb"
        with pytest.raises(HTTPError, match="403"):
            fetch(f"{address}/api/contents")


def test_the_course_opens_within_a_root_that_is_asked_for(tmp_path):
    (root := tmp_path / "my work").mkdir()
    with serving(tmp_path, "--notebook-dir", str(root)) as server:
        assert first_page(*server)["path"] == "eyt-notebooks/explorer.ipynb"


def test_no_news_prompt_and_no_change_to_the_users_settings(browser, tmp_path):
    with serving(tmp_path) as (address, token):
        page = offline_page(browser, address)
        page.goto(f"{address}/?token={token}")
        wait_for_kernel(page)
        page.wait_for_load_state("networkidle")  # the prompt would have come by now
        assert page.get_by_text("Jupyter news").count() == 0
    assert not list(tmp_path.glob(".jupyter/**/*.jupyterlab-settings"))


OPENED = """
import os, sys, webbrowser
webbrowser.open = lambda address: print(address, flush=True) or os._exit(0)
from eyt_explorer.cli import main
main(sys.argv[1:])
"""


@pytest.mark.parametrize("options, end", [(["--token=a+b"], "?token=a%2Bb"), ([], "")])
def test_the_app_sends_the_browser_to_its_token(options, end, tmp_path, monkeypatch):
    configure(tmp_path, "voila.json", {"Voila": {"token": ""}})
    monkeypatch.setenv("JUPYTER_CONFIG_DIR", str(tmp_path / ".jupyter"))
    command = [sys.executable, "-c", OPENED, "app", *options]
    address = subprocess.check_output(command, text=True, timeout=60).strip()
    assert address.endswith(end) and "token=" in address and "..." not in address
