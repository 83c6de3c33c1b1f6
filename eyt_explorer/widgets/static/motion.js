// Boxes slide to their new places. A box that was not there yet starts from its twin in T.

function placesOfBoxes(root) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return new Map();
  const boxes = [...root.querySelectorAll("[data-box]")];
  const places = new Map(boxes.map((box) => [box.dataset.box, placeInPicture(box)]));
  for (const box of boxes) box.getAnimations().forEach((animation) => animation.cancel());
  return places;
}

function placeInPicture(box) {
  const picture = box.ownerSVGElement;
  const [inner, outer] = [box, picture].map((element) => element.getBoundingClientRect());
  const scale = outer.width / picture.viewBox.baseVal.width;
  return [(inner.x + inner.width / 2 - outer.x) / scale, (inner.y + inner.height / 2 - outer.y) / scale];
}

function slideBoxes(root, before) {
  for (const box of before.size ? root.querySelectorAll("[data-box^=E]") : []) {
    const start = before.get(box.dataset.box) ?? before.get(box.dataset.box.replace("E", "T"));
    if (!start) continue;
    const [dx, dy] = placeInPicture(box).map((end, axis) => start[axis] - end);
    if (Math.hypot(dx, dy) < 2) continue;
    box.animate({ translate: [`${dx}px ${dy}px`, "0 0"] }, { duration: 650, easing: "ease-in-out" });
  }
}
