
// The site's host. It gives each panel's `render` a model like anywidget's, backed by a worker.

const version = new URL(document.currentScript.src).search;
const isExplorer = document.body.classList.contains("explorer");

function tell(text, kind) {
  const status = document.querySelector("#status");
  Object.assign(status, { textContent: text ?? "", className: kind ?? "", hidden: !text });
}

function fail(reason) {
  document.body.classList.remove("pending");
  document.body.classList.add("failed");
  tell(`The live panels cannot start: ${reason}`, "failed");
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

function connectPanel(el, id, worker) {
  const listeners = {};
  let html = el.innerHTML;
  let link = isExplorer ? location.hash.slice(1) : el.dataset.view;
  const open = (wanted) => worker.postMessage({ id, link: wanted });
  const model = {
    silence: "Python is still starting, or busy. Your click will be answered.",
    get: (name) => (name === "_html" ? html : undefined),
    on: (event, listener) => (listeners[event] = listener),
    off: (event) => delete listeners[event],
    send: (message) => worker.postMessage({ id, ...message }),
  };
  open(link);
  render({ model, el });
  el.addEventListener("click", ({ target }) => target.matches("[data-link]") && copyLink(target, link));
  if (isExplorer) addEventListener("hashchange", () => open(location.hash.slice(1)));

  return async (reply) => {
    if (isExplorer && reply.link && reply.link !== link && !("link" in reply.to)) {
      history.pushState(null, "", `#${reply.link}`);
    }
    [html, link] = [reply.html ?? html, reply.link ?? link];
    listeners["change:_html"]();
    el.dataset.live = "";
    for (const { file, text } of reply.files ?? []) {
      const content = file.endsWith(".png") ? await asPng(text) : text;
      listeners["msg:custom"]({ file, view: reply.to.view }, [content]);
    }
  };
}

function startPanels(panels) {
  if (location.protocol === "file:") {
    return fail("this page was opened from disk, and a browser runs Python only from a web server. " +
      "In the site's folder, run “python -m http.server”, and open the address that it prints.");
  }
  if (!window.WebAssembly || !window.Worker) return fail("this browser has no WebAssembly.");
  const linked = isExplorer && location.hash.length > 1;
  document.body.classList.toggle("pending", linked);
  tell(linked ? "Loading the view of this link…" : "Loading the live panels…", "loading");
  const worker = new Worker(`worker.js${version}`, { type: "module" });
  const receivers = panels.map((el, id) => connectPanel(el, id, worker));
  worker.onerror = (event) => fail(`${event.message ?? "a script could not be loaded"}.`);
  worker.onmessage = ({ data }) => {
    if (data.failure) return fail(`${data.failure}.`);
    document.body.classList.remove("pending");
    tell(data.mishap && `That did not work (${data.mishap}). Try another view.`, "failed");
    receivers[data.to.id](data);
  };
}

const edges = new ResizeObserver((changes) => changes.forEach(({ target }) => markEdges(target)));
for (const holder of document.querySelectorAll(".wide:not(.eyt *), main > pre, details > pre")) {
  edges.observe(holder);
  holder.addEventListener("scroll", () => markEdges(holder));
}
const panels = [...document.querySelectorAll(".eyt[data-view]")];
if (panels.length) startPanels(panels);
