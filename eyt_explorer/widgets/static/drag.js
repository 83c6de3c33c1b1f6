// Dragging, for every figure. An element with data-drag is a slider that snaps to whole values.
// Python draws it at its value. This file moves it along with the pointer, and keeps it where it
// was dropped until Python has answered.

const LEAST_DRAG = 3; // pixels sideways, before a press counts as a drag

function dragger(root, line, send) {
  let press = null; // the pointer that is down: its id, where it began, its x, and the action under it
  let held = null; // once that pointer has moved sideways: the slider's action, and its value then
  const asked = new Map(); // for each action, the last value sent, while Python has yet to answer
  const find = (action) => root.querySelector(`[data-drag="${CSS.escape(action)}"]`);
  const read = (slider, name) => +slider.getAttribute(`aria-value${name}`);
  const within = (slider, value) => Math.max(read(slider, "min"), Math.min(read(slider, "max"), value));
  const current = (slider) => asked.get(slider.dataset.drag) ?? read(slider, "now");

  function ask(slider, value) {
    if (value !== current(slider)) {
      asked.set(slider.dataset.drag, value);
      send(slider, slider.dataset.drag, value);
    }
    follow();
  }

  // The value under the pointer, which need not be whole.
  function pointed(slider) {
    const picture = slider.ownerSVGElement;
    const zoom = picture.getBoundingClientRect().width / picture.viewBox.baseVal.width;
    return within(slider, held.value + (press.x - press.startX) / (zoom * slider.dataset.pitch));
  }

  function follow() {
    if (line.isIdle()) asked.clear();
    for (const slider of root.querySelectorAll("[data-drag]")) {
      const value = slider.dataset.drag === held?.action ? pointed(slider) : current(slider);
      const shift = (value - read(slider, "now")) * slider.dataset.pitch;
      if (shift) slider.style.translate = `${shift}px`;
      else slider.removeAttribute("style");
    }
  }

  // Of two sliders that touch, the drag takes the one on the side that it goes to.
  function pickUp(event) {
    const [dx, dy] = [event.clientX - press.startX, event.clientY - press.startY];
    const mayScroll = event.pointerType !== "mouse" && Math.abs(dy) > Math.abs(dx);
    const pressed = find(press.action);
    if (!pressed || mayScroll || Math.abs(dx) < LEAST_DRAG) return;
    const action = pressed.dataset[dx < 0 ? "leftwards" : "rightwards"] ?? press.action;
    held = { action, value: current(find(action)) };
    focusOn(find(action), { preventScroll: true, focusVisible: false });
  }

  function drop() {
    press = held = null;
    follow();
  }

  root.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button) return; // a second finger does nothing
    if (press) drop(); // its release was lost
    const slider = event.target.closest("[data-drag]");
    if (!slider) return;
    press = { id: event.pointerId, startX: event.clientX, startY: event.clientY, action: slider.dataset.drag };
    root.setPointerCapture(event.pointerId); // the root outlasts a repaint, and the slider may not
    event.preventDefault();
    focusOn(slider, { preventScroll: true, focusVisible: false });
  });
  root.addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.id) return;
    if (event.pointerType === "mouse" && !event.buttons) return drop(); // its release was lost
    press.x = event.clientX;
    if (!held) pickUp(event);
    const slider = held && find(held.action);
    if (slider) ask(slider, Math.round(pointed(slider)));
  });
  // A finger that drags must not scroll the page, or start a fling that swallows the next tap.
  // Its events go on to the element that it first touched, even after a repaint has removed that.
  const holdPage = (event) => held && event.cancelable && event.preventDefault();
  root.addEventListener("touchmove", holdPage, { passive: false });
  root.addEventListener("touchstart", ({ target }) => {
    if (press) target.addEventListener("touchmove", holdPage, { passive: false });
  }, { passive: true });
  for (const name of ["pointerup", "pointercancel"]) {
    root.addEventListener(name, (event) => event.pointerId === press?.id && drop());
  }

  function step(slider, key) {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -Infinity, End: Infinity };
    if (key in steps) ask(slider, within(slider, current(slider) + steps[key]));
    return key in steps;
  }

  return { follow, step };
}
