// Shows the HTML that Python renders, and reports what the user does.
// An element with data-action sends that action when it is clicked, changed or entered.

const FIELDS = "input, textarea, select";
const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 };

// Make `node` equal to `wanted` by changing as little as possible, so that nothing flickers and
// the focus, the scroll positions and half-typed text all survive.
function patch(node, wanted, typing) {
  if (node.nodeName !== wanted.nodeName || node.dataset?.key !== wanted.dataset?.key) {
    node.replaceWith(wanted);
  } else if (node.nodeType === Node.TEXT_NODE) {
    if (node.data !== wanted.data) node.data = wanted.data;
  } else {
    const value = wanted.value;
    patchAttributes(node, wanted);
    const children = [...wanted.childNodes];
    children.forEach((child, i) => {
      if (node.childNodes[i]) patch(node.childNodes[i], child, typing);
      else node.append(child);
    });
    while (node.childNodes.length > children.length) node.lastChild.remove();
    const keep = typing.has(node) || node.hasAttribute("aria-invalid");
    if (node.matches(FIELDS) && !keep && node.value !== value) node.value = value;
  }
}

function patchAttributes(node, wanted) {
  if (node.nodeName === "DETAILS") return; // open or shut is the user's choice
  for (const name of node.getAttributeNames()) {
    if (!wanted.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
}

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

function focusOn(element, options) {
  if (element instanceof SVGElement && !element.hasAttribute("tabindex")) element.tabIndex = -1;
  element?.focus(options);
}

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

function save(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function copy(button) {
  const code = button.parentElement.querySelector("pre");
  getSelection().selectAllChildren(code); // where the clipboard is closed, Ctrl+C then works
  navigator.clipboard?.writeText(code.textContent).then(() => (button.textContent = "Copied"));
}

function render({ model, el }) {
  const view = String(Math.random());
  const typing = new Set();
  let timer;
  el.classList.add("eyt");
  el.tabIndex = -1; // a click anywhere keeps the focus here, where keys can do no harm to the cell

  const panelOf = (element) => element.closest("[data-panel]")?.dataset.panel;

  function send(element, action) {
    if (element.getAttribute("aria-disabled") === "true") return;
    const field = element.dataset.field && el.querySelector(element.dataset.field);
    const source = field || element;
    typing.delete(source);
    el.setAttribute("aria-busy", "true");
    const own = { action: element.dataset.action, value: source.value ?? "" };
    model.send({ view, panel: panelOf(element), ...(action ? { action } : own) });
  }

  function paint() {
    const active = el.contains(document.activeElement) ? document.activeElement : null;
    const [panel, action] = active ? [panelOf(active), active.dataset.action] : [];
    const template = document.createElement("template");
    template.innerHTML = model.get("_html");
    const wanted = template.content.firstChild;
    markTabStops(wanted);
    const twin = panel && action && `[data-panel="${panel}"] [data-action="${CSS.escape(action)}"]`;
    const kept = twin && wanted.querySelector(twin);
    if (kept instanceof SVGElement && !kept.hasAttribute("tabindex")) kept.tabIndex = -1;
    if (el.firstChild) patch(el.firstChild, wanted, typing);
    else el.append(wanted);
    el.removeAttribute("aria-busy");
    if (twin) {
      const fallback = `[data-panel="${panel}"] :is([data-action][tabindex="0"], [data-next])`;
      focusOn(el.querySelector(twin) ?? el.querySelector(fallback), { preventScroll: true });
    }
    if (active && !el.contains(document.activeElement)) el.focus({ preventScroll: true });
    follow(el);
    clearTimeout(timer);
    const clock = el.querySelector("[data-tick]");
    if (clock) timer = setTimeout(() => send(clock, clock.dataset.tick), +clock.dataset.delay);
  }

  el.addEventListener("click", ({ target }) => {
    const element = target.closest("[data-action], [data-copy]");
    if (!element || element.matches(FIELDS)) return;
    focusOn(element, { preventScroll: true });
    if (element.hasAttribute("data-copy")) copy(element);
    else send(element);
  });
  el.addEventListener("input", ({ target }) => {
    if (target.matches("input, textarea")) typing.add(target);
  });
  el.addEventListener("change", ({ target }) => {
    if (target.matches("select") || (target.matches("input") && typing.has(target))) send(target);
  });
  el.addEventListener("keydown", (event) => {
    const { target, key } = event;
    // JupyterLab keeps its chords, but to it a plain key would be a command such as "delete cell".
    const runsCell = key === "Enter" && event.shiftKey && !target.matches("textarea");
    if (event.ctrlKey || event.metaKey || event.altKey || runsCell || key === "Escape") return;
    event.stopPropagation();
    const pressable = target.matches("[role=button]");
    if (key === "Enter" && (pressable || target.matches("input"))) send(target);
    else if (key === " " && pressable) send(target);
    else if (key === "Enter" && target.matches("textarea") && !event.shiftKey) send(target);
    else if (target.dataset.step && (key === "ArrowUp" || key === "ArrowDown")) {
      send(target, `${target.dataset.step}${-ARROWS[key]}`);
    } else if (target.matches("svg *, nav *") && (key in ARROWS || /^(Home|End)$/.test(key))) {
      focusOn(neighbour(target, key));
    } else return;
    event.preventDefault();
  });

  const receive = (message, buffers) => message.view === view && save(message.file, buffers[0]);
  model.on("change:_html", paint);
  model.on("msg:custom", receive);
  paint();
  return () => {
    clearTimeout(timer);
    model.off("change:_html", paint);
    model.off("msg:custom", receive);
  };
}

export default { render };
