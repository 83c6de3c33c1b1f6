
// Cells that can be edited and run. `python` is site.js's line to the worker.

const made = (tag, properties) => Object.assign(document.createElement(tag), properties);

class Cell {
  progress = ""; // what it says while it runs, or waits to

  // `earlier` are the cells whose names this one may use.
  constructor(el, python, scope, earlier) {
    Object.assign(this, { el, python, scope, earlier, name: el.dataset.cell });
    [this.code, this.results] = el.children;
    [this.original, this.stored] = [this.code.textContent, this.results.innerHTML];
    this.shownSource = this.original; // the code whose results are on show, unless it failed
    this.canFold = "folded" in el.dataset;
    this.field = made("textarea", { className: "source", hidden: true, spellcheck: false });
    this.field.setAttribute("aria-label", "Python code");
    this.field.setAttribute("autocapitalize", "off");
    const button = (textContent, onclick) => made("button", { type: "button", textContent, onclick });
    this.buttons = {
      unfold: button("Show the code", () => this.unfold()),
      run: button("Run", () => this.run()),
      stop: button("Stop", () => python.restart()),
      edit: button("Edit", () => this.edit(this.original).focus()),
      reset: button("Reset", () => this.reset()),
      fold: button("Hide the code", () => this.fold()),
    };
    this.remark = made("span", { className: "remark", role: "status" });
    const bar = made("div", { className: "buttons" });
    bar.append(...Object.values(this.buttons), this.remark);
    this.code.after(this.field, bar);
    this.field.oninput = () => {
      edits.set(this.name, this.isEdited ? this.source : null);
      this.show();
    };
    this.field.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.run();
    };
    const saved = edits.get(this.name);
    this.isUnfinished = unfinishedEdits.get(this.name) !== null;
    if (saved !== null) {
      delete el.dataset.folded;
      this.edit(saved);
    }
    if (this.isHeldBack) this.show("Your edit, which was stopped.");
    else this.show(saved === null ? "" : "Your edit, not yet run.");
  }

  get source() {
    return this.field.hidden ? this.original : this.field.value;
  }

  get isEdited() {
    return this.source !== this.original;
  }

  // Whether later cells may need names from this one.
  get defines() {
    return "defines" in this.el.dataset || this.isEdited;
  }

  // An edit that did not finish may never do so. Only its own button runs it again.
  get isHeldBack() {
    return this.isEdited && this.isUnfinished;
  }

  markUnfinished(isUnfinished) {
    this.isUnfinished = isUnfinished;
    unfinishedEdits.set(this.name, isUnfinished ? "" : null);
  }

  unfold() {
    delete this.el.dataset.folded;
    this.show();
    this.buttons.run.focus({ preventScroll: true });
    this.run();
  }

  fold() {
    this.el.dataset.folded = "";
    this.show();
    this.buttons.unfold.focus({ preventScroll: true });
  }

  bringIntoSight() {
    this.el.hidden = false;
    delete this.el.dataset.folded;
    this.el.closest("details")?.setAttribute("open", "");
    this.show(this.remark.textContent);
    this.el.scrollIntoView({ block: "center" });
  }

  // A panel that the new results open on the same view stays, with the reader's work in it.
  fill(html) {
    const panels = () => [...this.results.querySelectorAll(":scope > .eyt")];
    const old = panels().map((panel) => [panel, panel.nextElementSibling]);
    this.results.innerHTML = html;
    panels().forEach((panel, k) => {
      const [kept, next] = old[k] ?? [];
      if (kept?.dataset.view !== panel.dataset.view) return;
      panel.replaceWith(kept);
      if (next?.matches(".cell")) kept.after(next); // its "Python for this view"
    });
    watchEdges(this.results);
    this.python.connect(this.results);
  }

  show(remark = "") {
    const { unfold, run, stop, edit, reset, fold } = this.buttons;
    unfold.hidden = !("folded" in this.el.dataset);
    fold.hidden = !this.canFold || this.isEdited || !!this.progress;
    [run.hidden, stop.hidden] = [!!this.progress, !this.progress];
    [edit.hidden, reset.hidden] = [!this.field.hidden, this.field.hidden];
    this.field.rows = this.field.value.split("\n").length + 1;
    this.remark.textContent = this.progress || remark;
  }

  report(progress, remark) {
    this.progress = progress;
    this.show(remark);
  }

  edit(source) {
    [this.code.hidden, this.field.hidden, this.field.value] = [true, false, source];
    this.show();
    return this.field;
  }

  reset() {
    if (this.progress) this.python.restart();
    this.python.forget(this.scope); // the edit may have changed objects that earlier cells made
    edits.set(this.name, null);
    this.markUnfinished(false);
    [this.code.hidden, this.field.hidden] = [false, true];
    this.shownSource = this.original;
    this.fill(this.stored);
    this.show();
    this.onreset?.();
  }

  async run() {
    if (this.progress) return;
    const focused = document.activeElement === this.buttons.run;
    this.report("Waiting for another cell…");
    if (focused) this.buttons.stop.focus();
    const remark = await this.python.inTurn(() => this.runAfterEarlier()).catch((reason) => reason);
    const stillFocused = document.activeElement === this.buttons.stop;
    this.report("", remark);
    if (stillFocused) this.buttons.run.focus({ preventScroll: true });
  }

  // The worker has run a first few cells. It goes on from the last of them that is still the same.
  // An earlier cell that fails, or is held back, matters only if this one then fails too.
  async runAfterEarlier() {
    const done = this.python.ran(this.scope);
    const defining = this.earlier.filter((cell) => cell.defines);
    const needed = defining.filter((cell) => !cell.isHeldBack);
    const changed = done.findIndex(({ source }, k) => source !== needed[k]?.source);
    if (changed >= 0) done.length = changed;
    for (const cell of needed.slice(done.length)) {
      this.report(`Running an earlier cell first: ${cell.source.trim().split("\n")[0].slice(0, 50)} …`);
      await cell.execute(done, this);
    }
    const { source, failed } = await this.execute(done, this);
    if (source !== this.source) return "You have changed the code since this run began.";
    const stopped = defining.find((cell) => cell.isHeldBack);
    const broken = needed.filter((cell, k) => done[k]?.failed);
    if (failed) {
      const suspect = stopped ?? broken[0];
      suspect?.bringIntoSight();
      return suspect ? `An earlier cell ${stopped ? "was stopped" : "failed"}. Mend or reset it first.` : "";
    }
    if (stopped) return "Done, without an earlier cell that was stopped.";
    if (broken.some((cell) => !cell.el.hidden)) return "Done, though an earlier cell failed.";
    if (this.results.firstChild) return "Done.";
    return /^\s*assert /m.test(source) ? "Done: every assert holds." : "Done, with nothing to show.";
  }

  // Run this cell alone, on behalf of the one whose button was pressed, and add it to `done`.
  async execute(done, pressed) {
    const [source, waiting] = [this.source, this.progress];
    let remark = "Stopped.";
    this.report("Running…");
    this.el.dataset.running = "";
    this.results.classList.toggle("stale", this === pressed);
    try {
      const { html, failed, lacksNumpy } = await this.python.ask(
        { source, scope: this.scope, after: done.length },
        { started: () => this.markUnfinished(this.isEdited), retry: () => pressed.run() },
      );
      this.markUnfinished(false);
      if (this === pressed || failed || source !== this.shownSource) this.fill(html);
      this.shownSource = failed ? null : source;
      done.push({ source: lacksNumpy ? null : source, failed }); // it may do better the next time
      remark = "";
      return { source, failed };
    } finally {
      delete this.el.dataset.running;
      this.results.classList.remove("stale");
      this.report(waiting, remark);
    }
  }
}

function cellElement(name, code) {
  const el = made("div", { className: "cell" });
  el.dataset.cell = name;
  el.append(made("pre", { className: "source", textContent: code }), made("div", { className: "results" }));
  return el;
}

// Cells that share their names, in the order of their page.
function connectCells(elements, python, scope) {
  const cells = [];
  for (const el of elements) cells.push(new Cell(el, python, scope, [...cells]));
}

// A page of an earlier course leads on to its successor, unless the reader has edits on it.
function leadOn() {
  for (const notice of document.querySelectorAll(".kept.elsewhere")) {
    notice.hidden = !edits.names(notice.querySelector("a").href).length;
  }
  const successor = document.querySelector(".successor");
  if (successor && !edits.names().length) location.replace(successor.href);
}

// Show the edits that have no cell on today's page. Each runs after the cells of its old page.
function showEarlierEdits(python) {
  const section = document.querySelector("#earlier");
  const unplaced = () => edits.names().filter((name) => !document.querySelector(`[data-cell="${CSS.escape(name)}"]`));
  section.hidden = document.querySelector(".kept.here").hidden = !unplaced().length;
  section.querySelectorAll("template").forEach((edition, index) => {
    const [names, elements] = [unplaced(), [...edition.content.children]];
    for (const el of elements) el.hidden = !names.includes(el.dataset.cell);
    if (elements.every((el) => el.hidden)) return;
    section.append(...elements);
    connectCells(elements, python, `edition ${index}`);
  });
  // What is left is the code of a panel's view, which was no cell of the notebook.
  for (const name of unplaced().sort()) connectCells([section.appendChild(cellElement(name, ""))], python, name);
}

// "Python for this view" becomes a cell beneath its panel, with names of its own.
function offerViewAsCell(panel, name, python) {
  let cell;
  function open() {
    const code = panel.querySelector(".code pre")?.textContent ?? ""; // a calm page does not show it
    if (!cell || !cell.isEdited) {
      cell?.el.remove();
      const el = cellElement(name, code);
      panel.after(el);
      cell = new Cell(el, python, name, []);
      cell.onreset = () => ((cell = el.remove()), open());
      if (cell.field.hidden) cell.edit(code);
    }
    return cell;
  }
  if (edits.get(name) !== null) open();
  panel.addEventListener("click", ({ target }) => {
    // A cell that is not edited would pass for the code of the next view.
    if (target.closest("[data-action]") && !cell?.isEdited && !cell?.progress) cell = cell?.el.remove();
    if (!target.matches("[data-edit]")) return;
    open().el.scrollIntoView({ block: "center" });
    cell.run();
  });
}
