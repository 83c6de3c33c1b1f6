
// The site's host. It starts the worker, and connects the page's panels and cells to it.

const version = new URL(document.currentScript.src).search;
const pageAddress = document.body.classList.contains("explorer") ? new Address() : null;

function tell(text, kind) {
  const status = document.querySelector("#status");
  Object.assign(status, { textContent: text ?? "", className: kind ?? "", hidden: !text });
}

function offerAgain(text, retry) {
  tell(text, "again");
  const onclick = () => {
    tell();
    retry();
  };
  document.querySelector("#status").append(made("button", { type: "button", textContent: "Try again", onclick }));
}

function fail(reason) {
  document.body.classList.remove("pending");
  document.body.classList.add("failed");
  tell(`The live panels cannot start: ${reason} The rest can be read as it is.`, "failed");
}

// The line to the worker. A new worker takes over where a cell has to be stopped.
class Python {
  panels = new Map(); // by their ids
  nextId = 0;
  done = {}; // for each scope of names, the cells that have run in it
  asked = null; // the cell that waits for its answer
  stops = 0; // each also ends the runs that were waiting for their turn
  turns = Promise.resolve(); // it settles when every run that was asked for has ended

  start(text = "Loading the live panels…") {
    if (location.protocol === "file:") {
      return this.fail("this page was opened from disk, and a browser runs Python only from a web server. " +
        "In the site's folder, run “python -m http.server”, and open the address that it prints.");
    }
    if (!window.WebAssembly || !window.Worker) return this.fail("this browser has no WebAssembly.");
    try {
      this.worker = new Worker(`worker.js${version}`, { type: "module" });
    } catch {
      return this.fail("this page may not start a worker, as in a sandboxed frame. Open it in a tab of its own.");
    }
    tell(text, "loading");
    this.slow = setTimeout(() => tell("Still loading Python, about 6 MB. If nothing moves, reload.", "loading"), 20000);
    this.worker.onerror = ({ message }) =>
      this.fail(message ? `${message}.` : "a script did not arrive, or the host's Content-Security-Policy forbids it.");
    this.worker.onmessage = ({ data }) => {
      if (data.failure) this.fail(`${data.failure}.`);
      else if (data.loading) tell(data.loading, "loading");
      else if (data.started) this.asked.started();
      else this.receive(data);
    };
    this.panels.forEach((panel) => panel.reopen());
  }

  // Bring the panels within an element to life, in place of any that have left the page.
  connect(root) {
    for (const [id, panel] of this.panels) {
      if (panel.el.isConnected) continue;
      panel.close();
      this.panels.delete(id);
    }
    const connected = [...this.panels.values()].map((panel) => panel.el);
    for (const el of root.querySelectorAll(".eyt[data-view]")) {
      if (connected.includes(el)) continue;
      const id = this.nextId++;
      this.panels.set(id, connectPanel(el, id, this, id === 0 ? pageAddress : null));
      if (this.worker) this.panels.get(id).reopen();
    }
  }

  receive(data) {
    clearTimeout(this.slow);
    document.body.classList.remove("pending");
    if (data.lacksNumpy) {
      const retry = "source" in data.to ? this.asked.retry : null;
      offerAgain("numpy could not be downloaded. All else still works.", () => {
        this.post({ mayDownload: true });
        this.panels.forEach((panel) => panel.redraw());
        retry?.();
      });
    } else if (data.mishap) tell(`That did not work (${data.mishap}). Try another view.`, "failed");
    else if (!document.querySelector("#status.again")) tell();
    if ("id" in data.to) this.panels.get(data.to.id)?.receive(data);
    else if (data.mishap) this.restart(`Python broke down (${data.mishap}).`);
    else this.asked.resolve(data);
  }

  end(remark) {
    clearTimeout(this.slow);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.stops++;
    this.asked?.reject(remark);
  }

  fail(reason) {
    this.end("");
    fail(reason);
  }

  restart(remark = "Stopped.") {
    this.end(remark);
    this.done = {};
    this.start("Starting Python again…");
  }

  post = (message) => this.worker?.postMessage(message);
  ran = (scope) => (this.done[scope] ??= []);
  forget = (scope) => delete this.done[scope];

  // Runs take turns, since each builds on the names that the last one left.
  inTurn(run) {
    const stops = this.stops;
    const result = this.turns.then(() => {
      if (this.stops !== stops) throw "Stopped.";
      if (!this.worker) this.start("Starting Python…");
      this.post({ mayDownload: true });
      return run();
    });
    this.turns = result.catch(() => {});
    return result;
  }

  // `started` is called as the code begins to run, and `retry` by the button "Try again".
  ask(message, { started, retry }) {
    this.post(message);
    return new Promise((resolve, reject) => (this.asked = { resolve, reject, started, retry }));
  }
}

const edges = new ResizeObserver((changes) => changes.forEach(({ target }) => markEdges(target)));
function watchEdges(root) {
  for (const holder of root.querySelectorAll(":is(.wide, pre):not(.eyt *)")) {
    edges.observe(holder);
    holder.addEventListener("scroll", () => markEdges(holder));
  }
}

tell();
leadOn();
watchEdges(document);
const python = new Python();
connectCells(document.querySelectorAll(".cell"), python, "page");
python.connect(document);
showEarlierEdits(python);
if (python.panels.size) {
  const linked = Boolean(pageAddress?.link);
  document.body.classList.toggle("pending", linked);
  python.start(linked ? "Loading the view of this link…" : undefined);
}
