const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 };

// A picture or a tab bar is one stop for the Tab key; the arrow keys move within it.
const targetsIn = (group) => [...group.querySelectorAll("[role=button], [role=tab]")];

function markTabStops(root) {
  for (const picture of root.querySelectorAll("svg")) {
    const stop = picture.querySelector("[aria-pressed=true]") ?? targetsIn(picture)[0];
    stop?.setAttribute("tabindex", "0");
  }
}

function neighbour(target, key) {
  const all = targetsIn(target.closest("svg, nav"));
  if (key === "Home" || key === "End") return all.at(key === "Home" ? 0 : -1);
  if (key === "ArrowLeft" || key === "ArrowRight") return all[all.indexOf(target) + ARROWS[key]];
  const centre = (element) => {
    const box = element.getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  const [x, y] = centre(target);
  let best, least = Infinity;
  for (const other of all) {
    const [otherX, otherY] = centre(other);
    const ahead = (otherY - y) * ARROWS[key];
    const distance = ahead + 4 * Math.abs(otherX - x);
    if (ahead > 1 && distance < least) [best, least] = [other, distance];
  }
  return best;
}

// Within a shadow DOM, as in marimo, the document knows only that the shadow's host has the focus.
const focusedNear = (element) => element.getRootNode().activeElement;

function focusOn(element, options) {
  if (element instanceof SVGElement && !element.hasAttribute("tabindex")) element.tabIndex = -1;
  if (element && element !== focusedNear(element)) element.focus(options);
}
