"""The README's animation of two dots being dragged: python -m tests.browser.animation FILE"""

import sys
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from tests.browser import driving

# Each dot's action, and the columns that it visits. The animation ends where it began.
MOVES = [
    ("dot:0=", range(2, 7)),
    ("dot:1=", range(12, 6, -1)),
    ("dot:0=", range(5, 0, -1)),
    ("dot:1=", range(8, 14)),
]
POINTER = """const pointer = document.body.appendChild(document.createElement("div"));
pointer.style = `position: fixed; width: 34px; height: 34px; margin: -17px; border-radius: 50%;
  background: #0a66b044; pointer-events: none`;
addEventListener("pointermove", ({ clientX, clientY }) =>
  Object.assign(pointer.style, { left: `${clientX}px`, top: `${clientY}px` }));"""


def frames(ui):
    mouse, stage = ui.page.mouse, ui.find(".stage")
    stage.evaluate("stage => stage.scrollIntoView({ block: 'center' })")
    for action, columns in MOVES:
        dot = ui.find(f'[data-drag="{action}"]')
        box, pitch = dot.locator("circle").bounding_box(), float(dot.get_attribute("data-pitch"))
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        start = int(dot.get_attribute("aria-valuenow"))
        mouse.move(x, y)
        mouse.down()
        for column in columns:
            mouse.move(x + (column - start) * pitch, y)
            expect(dot).to_have_attribute("aria-valuenow", str(column))
            yield Image.open(BytesIO(stage.screenshot())).convert("RGB")
        mouse.up()


def main(file):
    with TemporaryDirectory() as home, sync_playwright() as playwright:
        site = driving.built_site(Path(home) / "site")
        browser = playwright.chromium.launch(
            executable_path=driving.find_browser(), args=driving.FLAGS
        )
        with driving.file_server(site) as root:
            page = driving.offline_page(browser, root, device_scale_factor=1.5)
            ui = driving.live(page, f"{root}/5_spinons.html", 1)
            page.evaluate(f"() => {{ {POINTER} }}")
            first, *others = frames(ui)
    palette = first.quantize(128)
    others = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in others]
    palette.save(file, save_all=True, append_images=others, duration=260, loop=0)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
