"""Every panel in both themes, to look at: python -m tests.browser.screenshots DIR"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.browser import driving

CHAINS = {"small": (2, 1, 6, "S=1"), "sextets": (3, 2, 4, "4,3,1"), "large": (2, 1, 100, "singlet")}


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as home, driving.serving(Path(home)) as lab, sync_playwright() as p:
        browser = p.chromium.launch(
            executable_path=driving.find_browser(),
            args=driving.FLAGS,
            ignore_default_args=["--hide-scrollbars"],
        )
        ui = driving.run_explorer(driving.offline_page(browser, lab[0], height=1700), *lab)
        ui.find(".page").screenshot(path=folder / "explorer.png")  # the manual's
        for theme in ("Light", "Dark"):
            driving.set_theme(ui.page, theme)
            for size, chain in CHAINS.items():
                ui.choose(*chain)
                for tab in driving.TABS:
                    ui.click(f"tab:{tab}")
                    ui.root.screenshot(path=folder / f"{theme}-{size}-{tab}.png".lower())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
