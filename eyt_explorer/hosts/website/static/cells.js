
// Cells that can be edited and run. `python` is site.js's line to the worker.

// A reader's edits. A sandboxed or private page may have no storage.
const edits = {
  key: (name) => `eyt:${location.pathname.replace(/\/$/, "/index.html")}:${name}`,
  // The names of the edited cells of the page at an address.
  names(address = location.href) {
    const start = `eyt:${new URL(address).pathname}:`;
    try {
      return Object.keys(localStorage).filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
    } catch {
      return [];
    }
  },
  get(name) {
    try {
      return localStorage.getItem(this.key(name));
    } catch {
      return null;
    }
  },
  set(name, source) {
    try {
      if (source === null) localStorage.removeItem(this.key(name));
      else localStorage.setItem(this.key(name), source);
    } catch {}
  },
};

const made = (tag, properties) => Object.assign(document.createElement(tag), properties);

class Cell {
  // `earlier` are the cells whose names this one may use.
  constructor(el, python, scope, earlier) {
    Object.assign(this, { el, python, scope, earlier, name: el.dataset.cell });
    [this.code, this.results] = el.children;
    [this.original, this.stored] = [this.code.textContent, this.results.innerHTML];
    this.field = made("textarea", { className: "source", hidden: true, spellcheck: false, wrap: "off" });
    this.field.setAttribute("aria-label", "Python code");
    this.field.setAttribute("autocapitalize", "off");
    const button = (textContent, onclick) => made("button", { type: "button", textContent, onclick });
    this.buttons = {
      unfold: button("Show the code", () => this.unfold()),
      run: button("Run", () => this.run()),
      stop: button("Stop", () => python.restart()),
      edit: button("Edit", () => this.edit(this.original).focus()),
      reset: button("Reset", () => this.reset()),
    };
    this.remark = made("span", { className: "remark", role: "status" });
    const bar = made("div", { className: "buttons" });
    bar.append(...Object.values(this.buttons), this.remark);
    this.code.after(this.field, bar);
    this.field.oninput = () => {
      edits.set(this.name, this.field.value === this.original ? null : this.field.value);
      this.show();
    };
    this.field.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.run();
    };
    const saved = edits.get(this.name);
    if (saved !== null) {
      delete el.dataset.folded;
      this.edit(saved);
    }
    this.show(saved === null ? "" : "Your edit, not yet run.");
  }

  get source() {
    return this.field.hidden ? this.original : this.field.value;
  }

  // Whether later cells may need names from this one.
  get defines() {
    return "defines" in this.el.dataset || this.source !== this.original;
  }

  unfold() {
    delete this.el.dataset.folded;
    this.show();
    this.buttons.run.focus({ preventScroll: true });
    this.run();
  }

  fill(html) {
    this.results.innerHTML = html;
    watchEdges(this.results);
    this.python.connect(this.results);
  }

  show(remark = "") {
    const { unfold, run, stop, edit, reset } = this.buttons;
    unfold.hidden = !("folded" in this.el.dataset);
    [run.hidden, stop.hidden] = [!!this.running, !this.running];
    [edit.hidden, reset.hidden] = [!this.field.hidden, this.field.hidden];
    this.field.rows = this.field.value.split("\n").length + 1;
    this.remark.textContent = this.running ? "Running…" : remark;
  }

  edit(source) {
    [this.code.hidden, this.field.hidden, this.field.value] = [true, false, source];
    this.show();
    return this.field;
  }

  reset() {
    edits.set(this.name, null);
    [this.code.hidden, this.field.hidden] = [false, true];
    this.fill(this.stored);
    this.show();
    this.onreset?.();
  }

  async run() {
    if (this.running) return;
    const focused = document.activeElement === this.buttons.run;
    this.running = true;
    this.show();
    if (focused) this.buttons.stop.focus();
    const remark = await this.runAfterEarlier().catch((reason) => reason);
    const stillFocused = document.activeElement === this.buttons.stop;
    this.running = false;
    this.show(remark);
    if (stillFocused) this.buttons.run.focus({ preventScroll: true });
  }

  // The worker has run a first few cells. If those have changed or gone too far, it starts over.
  async runAfterEarlier() {
    const done = this.python.ran(this.scope);
    const needed = this.earlier.filter((cell) => cell.defines);
    if (done.some((source, k) => source !== needed[k]?.source)) done.length = 0;
    for (const cell of needed.slice(done.length)) {
      const source = cell.source;
      if (await cell.fails(this)) {
        cell.el.hidden = false;
        cell.el.closest("details")?.setAttribute("open", "");
        cell.el.scrollIntoView({ block: "center" });
        return "An earlier cell failed. Mend or reset it first.";
      }
      done.push(source);
    }
    this.results.classList.add("stale");
    const failed = await this.fails(this).finally(() => this.results.classList.remove("stale"));
    if (failed) return "";
    if (this.results.firstChild) return "Done.";
    return /^\s*assert /m.test(this.source) ? "Done: every assert holds." : "Done, with nothing to show.";
  }

  // Run this cell alone, on behalf of the one whose button was pressed.
  async fails(pressed) {
    const message = { source: this.source, scope: this.scope };
    const { html, failed } = await this.python.ask(message, () => pressed.run());
    this.fill(html);
    this.show();
    return failed;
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
    if (!cell || cell.source === cell.original) {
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
    if (target.closest("[data-action]") && cell?.source === cell?.original && !cell?.running) cell = cell?.el.remove();
    if (!target.matches("[data-edit]")) return;
    open().el.scrollIntoView({ block: "center" });
    cell.run();
  });
}
