// Dragging, for every figure. An element with data-drag is a slider that snaps to whole values.
// Python draws it at its value. Between two values, this file moves it along with the pointer.

function dragger(root, line, send) {
  let held = null; // the action of the slider in hand, where it was picked up, and the pointer's x
  let asked = null; // the last value that was sent, which Python may not have answered yet
  const find = (action) => root.querySelector(`[data-drag="${CSS.escape(action)}"]`);
  const read = (slider, name) => +slider.getAttribute(`aria-value${name}`);
  const within = (slider, value) => Math.max(read(slider, "min"), Math.min(read(slider, "max"), value));

  function current(slider) {
    const isPending = asked?.action === slider.dataset.drag && !line.isIdle();
    return isPending ? asked.value : read(slider, "now");
  }

  function ask(slider, value) {
    if (value === current(slider)) return;
    asked = { action: slider.dataset.drag, value };
    send(slider, asked.action, value);
  }

  // The value under the pointer, which need not be whole.
  function pointed(slider) {
    const picture = slider.ownerSVGElement;
    const zoom = picture.getBoundingClientRect().width / picture.viewBox.baseVal.width;
    return within(slider, held.value + (held.x - held.start) / (zoom * slider.dataset.pitch));
  }

  function follow() {
    const slider = held && find(held.action);
    if (slider) slider.style.translate = `${(pointed(slider) - read(slider, "now")) * slider.dataset.pitch}px`;
  }

  root.addEventListener("pointerdown", (event) => {
    const slider = event.target.closest("[data-drag]");
    if (!slider || event.button) return;
    held = { action: slider.dataset.drag, value: current(slider), start: event.clientX, x: event.clientX };
    root.setPointerCapture(event.pointerId); // the root outlasts a repaint, and the slider may not
    event.preventDefault();
    focusOn(slider, { preventScroll: true, focusVisible: false });
  });
  // A finger on a slider must not scroll the page, or start a fling that swallows the next tap.
  root.addEventListener("touchstart", (event) => held && event.preventDefault(), { passive: false });
  root.addEventListener("pointermove", (event) => {
    const slider = held && find(held.action);
    if (!slider) return;
    held.x = event.clientX;
    ask(slider, Math.round(pointed(slider)));
    follow();
  });
  for (const name of ["pointerup", "pointercancel"]) {
    root.addEventListener(name, () => {
      if (held) find(held.action)?.removeAttribute("style");
      held = null;
    });
  }

  function press(slider, key) {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -Infinity, End: Infinity };
    if (key in steps) ask(slider, within(slider, current(slider) + steps[key]));
    return key in steps;
  }

  return { follow, press };
}
