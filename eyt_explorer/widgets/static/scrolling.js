// Scroll each large picture so that the box being placed, or the chosen cell, stays in sight.
function follow(root) {
  for (const holder of root.querySelectorAll(".follow .scroll")) {
    const mark = [...holder.querySelectorAll("[aria-pressed=true], [aria-selected=true], .f-mark")].at(-1);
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

// Say at which sides a picture or table goes on, for the styles to show.
function markEdges(holder) {
  const beyond = holder.scrollWidth - holder.clientWidth - holder.scrollLeft;
  const sides = [holder.scrollLeft > 2 && "left", beyond > 2 && "right"].filter(Boolean).join(" ");
  if (sides !== (holder.dataset.more ?? "")) holder.dataset.more = sides;
}

// The far part of a very wide picture waits in a comment until it can come into sight.
function reveal(holder) {
  for (const part of holder.querySelectorAll("[display=none]")) {
    part.innerHTML = part.firstChild.data;
    part.removeAttribute("display");
  }
}

function watchScrolling(root) {
  const sizes = new ResizeObserver((changes) => {
    for (const { target, contentRect } of changes) {
      if (contentRect.width > target.firstChild.dataset.room) reveal(target);
      markEdges(target);
    }
  });
  function scrolled({ target }) {
    if (!target.matches(".scroll")) return;
    reveal(target);
    markEdges(target);
  }
  root.addEventListener("scroll", scrolled, true);
  return {
    update() {
      for (const holder of root.querySelectorAll(".follow .scroll, .scroll[data-more*=left]")) {
        reveal(holder);
      }
      follow(root);
      sizes.disconnect();
      for (const holder of root.querySelectorAll(".scroll")) sizes.observe(holder);
    },
    close: () => sizes.disconnect(),
  };
}
