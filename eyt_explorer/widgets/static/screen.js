// Shows the HTML that Python renders, and reports what the user does.
// An element with data-action sends that action when it is clicked, changed or entered.
// assets.py joins the scripts of this folder into one module.

function save(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function copy(button) {
  const code = button.closest(".code").querySelector("pre");
  getSelection().selectAllChildren(code); // where the clipboard is closed, Ctrl+C then works
  navigator.clipboard?.writeText(code.textContent).then(() => (button.textContent = "Copied"));
}

function render({ model, el }) {
  const view = String(Math.random());
  const typing = new Set();
  const resume = resumer(el, model.get("_cell"), (value) => line.send({ view, panel: "tabs", action: "view:", value }));
  const line = connect(model, el, resume);
  const present = presenter(el);
  let timer;
  el.classList.add("eyt");
  el.tabIndex = -1; // a click anywhere keeps the focus here, where keys can do no harm to the cell

  const panelOf = (element) => element.closest("[data-panel]")?.dataset.panel;
  const drag = dragger(el, line, (slider, action, value) =>
    line.send({ view, panel: panelOf(slider), action, value: String(value), isSlider: true }));

  function send(element, action) {
    if (element.getAttribute("aria-disabled") === "true") return;
    const field = element.dataset.field && el.querySelector(element.dataset.field);
    const source = field || element;
    typing.delete(source);
    const own = { action: element.dataset.action, value: source.value ?? "" };
    line.send({ view, panel: panelOf(element), ...(action ? { action } : own) });
  }

  function paint() {
    line.answered(); // first, so that Python works on the next action meanwhile
    const active = el.contains(focusedNear(el)) ? focusedNear(el) : null;
    const [panel, action] = active ? [panelOf(active), active.dataset.action ?? active.dataset.drag] : [];
    const template = document.createElement("template");
    template.innerHTML = model.get("_html");
    const wanted = template.content.firstChild;
    markTabStops(wanted);
    const name = action && `"${CSS.escape(action)}"`;
    const twin = panel && action && `[data-panel="${panel}"] :is([data-action=${name}], [data-drag=${name}])`;
    const kept = twin && wanted.querySelector(twin);
    if (kept instanceof SVGElement && !kept.hasAttribute("tabindex")) kept.tabIndex = -1;
    const places = placesOfBoxes(el);
    if (el.firstChild) patch(el.firstChild, wanted, typing);
    else el.append(wanted);
    if (twin) {
      const fallback = `[data-panel="${panel}"] :is([data-action][tabindex="0"], [data-next])`;
      focusOn(el.querySelector(twin) ?? el.querySelector(fallback), { preventScroll: true });
    }
    if (active && !el.contains(focusedNear(el))) el.focus({ preventScroll: true });
    resume.update();
    scrollers.update();
    present.fit();
    drag.follow();
    slideBoxes(el, places);
    if (active) el.querySelector(".feedback > *, .panel > .fault")?.scrollIntoView({ block: "nearest" });
    clearTimeout(timer);
    const clock = el.querySelector("[data-tick]");
    if (clock) timer = setTimeout(() => send(clock, clock.dataset.tick), +clock.dataset.delay);
  }

  function press(event) {
    const { key } = event;
    const [target] = event.composedPath(); // from the window, event.target stops at a shadow DOM's host
    const direction = present.isOn() && clickerStep(event, target);
    if (direction || (present.isOn() && key === "Escape")) {
      if (key === "Escape") present.toggle();
      else line.send({ view, panel: "tabs", action: `clicker:${direction}` });
      event.stopPropagation();
      return event.preventDefault();
    }
    if (!(target instanceof Node) || !el.contains(target)) return;
    // Jupyter keeps its chords, but to it a plain key would be a command such as "delete cell".
    const runsCell = key === "Enter" && event.shiftKey && !target.matches("textarea");
    if (event.ctrlKey || event.metaKey || event.altKey || runsCell || key === "Escape") return;
    event.stopPropagation();
    const pressable = target.matches("[role=button]");
    if (target.matches("[data-drag]")) {
      if (!drag.step(target, key)) return;
    } else if (key === "Enter" && (pressable || target.matches("input"))) send(target);
    else if (key === " " && pressable) send(target);
    else if (key === "Enter" && target.matches("textarea") && !event.shiftKey) send(target);
    else if (target.dataset.step && (key === "ArrowUp" || key === "ArrowDown")) {
      send(target, `${target.dataset.step}${-ARROWS[key]}`);
    } else if (target.matches("svg *, nav *") && (key in ARROWS || /^(Home|End)$/.test(key))) {
      focusOn(neighbour(target, key));
    } else return;
    event.preventDefault();
  }

  ignoreDoubleTaps(el);
  el.addEventListener("click", ({ target }) => {
    if (target.closest("[data-present]")) return present.toggle();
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
    // An answer waits for Enter or its button, or a tap on that button would send it twice.
    const left = target.matches("input:not([data-next])") && typing.has(target);
    if (left || target.matches("select")) send(target);
  });
  // Notebook 7 takes keys on their way down from the document, so only the window comes sooner.
  window.addEventListener("keydown", press, true);

  const scrollers = watchScrolling(el);
  const receive = (message, buffers) => message.view === view && save(message.file, buffers[0]);
  model.on("change:_html", paint);
  model.on("msg:custom", receive);
  paint();
  line.check();
  return () => {
    clearTimeout(timer);
    line.close();
    scrollers.close();
    present.close();
    window.removeEventListener("keydown", press, true);
    model.off("change:_html", paint);
    model.off("msg:custom", receive);
  };
}
