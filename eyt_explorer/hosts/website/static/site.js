
// The site's host. It gives each panel's `render` a model like anywidget's, backed by a worker.

const version = new URL(document.currentScript.src).search;
const isExplorer = document.body.classList.contains("explorer");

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

// With no matplotlib, Python sends the SVG and the browser paints it.
async function asPng(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(3, 16000 / Math.max(width, height), Math.sqrt(16e6 / (width * height)));
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((done) => canvas.toBlob(done));
}

async function copyLink(button, link) {
  const address = new URL(`index.html#${link}`, location.href).href;
  try {
    await navigator.clipboard.writeText(address);
    button.textContent = "Copied";
  } catch {
    prompt("Copy this link:", address); // the clipboard is closed to a page without https
  }
}

function connectPanel(el, id, python) {
  const listeners = {};
  const isMain = isExplorer && id === 0; // the address follows this one
  let html = el.innerHTML;
  let link = isMain ? location.hash.slice(1) : el.dataset.view;
  const open = (wanted) => python.post({ id, link: wanted });
  const model = {
    silence: "Python is still starting, or busy. Your click will be answered.",
    get: (name) => (name === "_html" ? html : undefined),
    on: (event, listener) => (listeners[event] = listener),
    off: (event) => delete listeners[event],
    send: (message) => python.post({ id, ...message }),
  };
  const close = render({ model, el });
  el.addEventListener("click", ({ target }) => target.matches("[data-link]") && copyLink(target, link));
  if (isMain) addEventListener("hashchange", () => open(location.hash.slice(1)));
  offerViewAsCell(el, `view ${id}`, python);

  async function receive(reply) {
    if (isMain && reply.link && reply.link !== link && !("link" in reply.to)) {
      history.pushState(null, "", `#${reply.link}`);
    }
    [html, link] = [reply.html ?? html, reply.link ?? link];
    listeners["change:_html"]();
    el.dataset.live = "";
    for (const { file, text } of reply.files ?? []) {
      const content = file.endsWith(".png") ? await asPng(text) : text;
      listeners["msg:custom"]({ file, view: reply.to.view }, [content]);
    }
  }
  return { el, receive, close, reopen: () => open(link) };
}

// The line to the worker. A new worker takes over where a cell has to be stopped.
class Python {
  panels = [];
  done = {}; // for each scope of names, the sources that have run in it
  asked = []; // the cells that wait for their answers, in order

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
      else this.receive(data);
    };
    for (const panel of this.panels) panel?.reopen();
  }

  // Bring the panels within an element to life, in place of any that have left the page.
  connect(root) {
    this.panels.forEach((panel, id) => {
      if (!panel || panel.el.isConnected) return;
      panel.close();
      this.panels[id] = null;
    });
    for (const el of root.querySelectorAll(".eyt[data-view]")) {
      const id = this.panels.includes(null) ? this.panels.indexOf(null) : this.panels.length;
      this.panels[id] = connectPanel(el, id, this);
      if (this.worker) this.panels[id].reopen();
    }
  }

  receive(data) {
    clearTimeout(this.slow);
    document.body.classList.remove("pending");
    if (data.lacksNumpy) {
      const retry = this.asked[0]?.retry;
      offerAgain("numpy could not be downloaded. All else still works.", () => {
        this.panels.forEach((panel, id) => panel && this.post({ id }));
        retry?.();
      });
    } else if (data.mishap) tell(`That did not work (${data.mishap}). Try another view.`, "failed");
    else if (!document.querySelector("#status.again")) tell();
    if ("id" in data.to) this.panels[data.to.id]?.receive(data);
    else if (data.mishap) this.restart(`Python broke down (${data.mishap}).`);
    else this.asked.shift().resolve(data);
  }

  end(remark) {
    clearTimeout(this.slow);
    this.worker?.terminate();
    for (const { reject } of this.asked.splice(0)) reject(remark);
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

  ask(message, retry) {
    if (!this.worker) this.start("Starting Python…");
    this.post(message);
    return new Promise((resolve, reject) => this.asked.push({ resolve, reject, retry }));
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
if (python.panels.length) {
  const linked = isExplorer && location.hash.length > 1;
  document.body.classList.toggle("linked", linked); // a link goes straight to its view
  document.body.classList.toggle("pending", linked);
  python.start(linked ? "Loading the view of this link…" : undefined);
}
