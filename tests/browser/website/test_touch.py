"""Fingers on the site's figures, and pointers that misbehave."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import Driver, Fingers, live

BOARD = "index.html#tableau=1256/34&panels=practice"
FIRST, SECOND = "slide:2,0=", "slide:2,1="  # the boxes of the lower row


def slider(ui, action):
    return ui.find(f'[data-drag="{action}"]')


def value(ui, action):
    return int(slider(ui, action).get_attribute("aria-valuenow"))


def expect_at(ui, action, place):
    expect(slider(ui, action)).to_have_attribute("aria-valuenow", str(place), timeout=20_000)


def settled(ui):
    """Wait until no slider is in hand, or waits for Python."""
    ui.page.evaluate("new Promise(requestAnimationFrame)")
    expect(ui.find("[data-drag][style]")).to_have_count(0)


def test_a_box_dragged_out_and_back_restores_its_row(phone, address):
    ui = live(phone, address + BOARD)
    x, y, pitch = ui.grip(FIRST)
    fingers = Fingers(phone)
    fingers.press(x, y)
    fingers.move(x + 2 * pitch, y)
    expect_at(ui, SECOND, 4)
    fingers.move(x, y)
    fingers.lift()
    expect_at(ui, FIRST, 1)
    assert value(ui, SECOND) == 2


def test_a_second_finger_neither_takes_over_nor_ends_the_drag(phone, address):
    ui = live(phone, address + BOARD)
    x, y, pitch = ui.grip(SECOND)
    fingers = Fingers(phone)
    fingers.press(x, y)
    fingers.move(x + pitch, y)
    expect_at(ui, SECOND, 3)
    fingers.press(x - pitch, y, finger=1)
    fingers.move(x, y, finger=1)
    fingers.lift(finger=1)
    fingers.move(x + 2 * pitch, y)
    fingers.lift()
    expect_at(ui, SECOND, 4)
    assert value(ui, FIRST) == 1


def test_a_mouse_whose_release_was_lost_stops_dragging(page, address):
    ui = live(page, address + BOARD)
    x, y, pitch = ui.grip(SECOND)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + pitch, y)
    expect_at(ui, SECOND, 3)
    unpressed = {"type": "mouseMoved", "x": x + 2 * pitch, "y": y, "buttons": 0}
    page.context.new_cdp_session(page).send("Input.dispatchMouseEvent", unpressed)
    settled(ui)
    assert value(ui, SECOND) == 3


def test_a_vertical_swipe_on_a_box_scrolls_the_page(phone, address):
    ui = live(phone, address + BOARD)
    x, y, pitch = ui.grip(FIRST)
    before = phone.evaluate("scrollY")
    Fingers(phone).swipe((x, y), (x + 0.7 * pitch, y + (200 if before else -200)))
    phone.wait_for_function("before => scrollY !== before", arg=before)
    settled(ui)
    assert value(ui, FIRST) == 1


@pytest.mark.parametrize(
    "link, left, right, closing",
    [
        ("N=100&panels=spinons", "dot:0=", "dot:1=", [("dot:0=", 20), ("dot:1=", -29)]),
        ("panels=walls", "left:", "right:", []),
    ],
)
def test_two_sliders_that_touch_part_by_the_direction(phone, address, link, left, right, closing):
    ui = live(phone, f"{address}index.html#{link}")
    for action, steps in closing:
        ui.drag(action, steps)
    for pressed, taken, steps in ((left, right, 3), (right, left, -3)):
        stays, start = value(ui, pressed), value(ui, taken)
        x, y, pitch = ui.grip(pressed)
        fingers = Fingers(phone)
        fingers.press(x, y)
        fingers.move(x + steps * pitch, y)
        fingers.move(x + steps * pitch / 3, y)
        expect_at(ui, taken, start + steps // 3)
        assert value(ui, pressed) == stays
        fingers.move(x, y)
        fingers.lift()
        expect_at(ui, taken, start)


def test_a_drag_made_while_python_loads_stays_where_it_was_dropped(phone, address, site):
    held = []
    phone.context.route("**/worker.js*", lambda route: held.append(route))
    phone.goto(address + next(site.glob("2*.html")).name)
    ui = Driver(phone)
    x, y, pitch = ui.grip(FIRST)
    for steps in (1, 2):
        Fingers(phone).swipe((x + (steps - 1) * pitch, y), (x + steps * pitch, y))
        assert ui.grip(FIRST)[0] == pytest.approx(x + steps * pitch, abs=3)
    assert value(ui, FIRST) == 1
    held[0].continue_()
    ui.root.and_(phone.locator("[data-live]")).wait_for()
    expect_at(ui, FIRST, 3)
    settled(ui)


def double_tap(ui, action):
    """Two taps, 0.2 s apart by their own clock, with Python's answer between them."""
    button = ui.find(f'[data-action="{action}"]')
    button.scroll_into_view_if_needed()
    box = button.bounding_box()
    point = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
    screen = ui.page.context.new_cdp_session(ui.page)
    start = ui.page.evaluate("Date.now()") / 1000

    def tap(time):
        for kind, points in (("touchStart", [point]), ("touchEnd", [])):
            touch = {"type": kind, "touchPoints": points, "timestamp": time}
            screen.send("Input.dispatchTouchEvent", touch)

    with ui.repainting():
        tap(start)
    tap(start + 0.2)


def test_a_double_tap_answers_one_question(phone, address, site):
    ui = live(phone, address + next(site.glob("2*.html")).name, 1)
    ui.drag(FIRST, 1)
    for action in ("answer:1", "answer:4", "answer:4", "answer:2"):
        before = int(ui.find(".frame").get_attribute("data-revision"))
        double_tap(ui, action)
        phone.wait_for_timeout(600)  # or the next tap would be a second half too
        assert int(ui.find(".frame").get_attribute("data-revision")) == before + 1
    assert "that is m = 2" in ui.text(".body")


def test_a_button_that_stays_counts_both_taps(phone, address):
    ui = live(phone, address + "index.html#N=6&controls=all")
    double_tap(ui, "step:N=1")
    expect(ui.find(".reading")).to_contain_text("8 sites")
