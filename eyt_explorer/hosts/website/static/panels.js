
// A live panel. Its `render` gets a model like anywidget's, backed by the worker.
// The panel's link holds all that is on its screen, so any worker can take it up from there.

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

// `address` is given for the explorer, whose link is the page's. Any other is kept for the tab.
function connectPanel(el, id, python, address) {
  const listeners = {};
  const name = `${el.closest(".cell")?.dataset.cell}:${el.dataset.view}`;
  const unanswered = [];
  let html = el.innerHTML;
  let link = address?.link ?? panelViews.get(name) ?? el.dataset.view;
  el.classList.toggle("resuming", !address && link !== el.dataset.view);

  function post(message) {
    unanswered.push(message);
    python.post({ id, ...message });
  }

  function send(message) {
    const isTick = message.action === el.querySelector("[data-tick]")?.dataset.tick;
    post({ ...message, isTick, gesture: address?.gesture });
  }

  const model = {
    silence: "Python is still starting, or busy. Your click will be answered.",
    get: (name) => (name === "_html" ? html : undefined),
    on: (event, listener) => (listeners[event] = listener),
    off: (event) => delete listeners[event],
    send,
  };
  const stopRendering = render({ model, el });
  el.addEventListener("click", ({ target }) => target.matches("[data-link]") && copyLink(target, link));
  address?.watch(() => link, (wanted) => post({ link: wanted }));
  offerViewAsCell(el, `view ${id}`, python);

  async function receive(reply) {
    const before = link;
    unanswered.shift();
    [html, link] = [reply.html ?? html, reply.link ?? link];
    listeners["change:_html"]();
    el.dataset.live = "";
    // If the reader has gone to another address meanwhile, its view is the next to come.
    const followsAddress = [reply.to, ...unanswered].some((message) => "link" in message);
    if (!address) panelViews.set(name, link === el.dataset.view ? null : link);
    else if (!followsAddress) address.record(before, link, reply.to);
    for (const { file, text } of reply.files ?? []) {
      const content = file.endsWith(".png") ? await asPng(text) : text;
      listeners["msg:custom"]({ file, view: reply.to.view }, [content]);
    }
  }

  return {
    el,
    receive,
    redraw: () => post({}),
    // For a worker that does not know this panel.
    reopen: () => [{ link }, ...unanswered.splice(0)].forEach(post),
    close() {
      stopRendering();
      panelViews.set(name, null);
    },
  };
}
