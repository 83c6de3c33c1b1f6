// The first half of a double tap, or of a double click, can bring another button under the finger.
// The second half must not press it. A button that stays, such as + or Next, counts both halves.

const DOUBLE_TAP = { milliseconds: 500, pixels: 24 };

function ignoreDoubleTaps(root) {
  let first = null; // the last click that was let through
  let isMouse = true;

  function isSecondHalf(event) {
    if (!first || !event.detail) return false; // a key's click has no count
    if (isMouse) return event.detail % 2 === 0;
    // Not every browser counts taps.
    const distance = Math.hypot(event.clientX - first.x, event.clientY - first.y);
    return event.timeStamp - first.time < DOUBLE_TAP.milliseconds && distance < DOUBLE_TAP.pixels;
  }

  function isSameButton(action, text) {
    if (action?.startsWith("answer:")) return false; // however alike, it answers the next question
    return (action && action === first.action) || text === first.text;
  }

  function clicked(event) {
    const control = event.target.closest("button, summary, a, [data-action]");
    if (!control || control.matches(FIELDS)) return;
    const [action, text] = [control.dataset.action, control.textContent];
    if (isSecondHalf(event) && !isSameButton(action, text)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else first = { action, text, time: event.timeStamp, x: event.clientX, y: event.clientY };
  }

  root.addEventListener("pointerdown", (event) => (isMouse = event.pointerType === "mouse"), true);
  root.addEventListener("click", clicked, true);
}
