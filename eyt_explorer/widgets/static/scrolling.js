// Scroll each large picture so that the box being placed, or the chosen cell, stays in sight.
function follow(root) {
  for (const holder of root.querySelectorAll(".follow > .scroll")) {
    const mark = [...holder.querySelectorAll("[aria-pressed=true], rect.f-mark")].at(-1);
    if (!mark) continue;
    const [box, frame] = [mark, holder].map((element) => element.getBoundingClientRect());
    const zoom = frame.width / holder.offsetWidth;
    if (box.left < frame.left || box.right > frame.right) {
      holder.scrollLeft += (box.left - frame.left - frame.width / 2) / zoom;
    }
    if (box.top < frame.top || box.bottom > frame.bottom) {
      holder.scrollTop += (box.top - frame.top - frame.height / 2) / zoom;
    }
  }
}
