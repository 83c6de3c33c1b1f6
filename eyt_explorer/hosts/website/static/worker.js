// Runs the package's Python, so that the page never waits for it.

import { loadPyodide } from "./pyodide/pyodide.js";
import createPyodideModule from "./pyodide/pyodide.asm.js";

const lastLine = (error) => `${error?.message ?? error}`.trim().split("\n").pop();
const SIGNATURES = { zip: "PK", json: "{" }; // how each kind of file begins

// Pyodide only logs most failures of its start, and then waits for ever. So each is caught here.
function fail(reason) {
  postMessage({ failure: reason });
  return new Promise(() => {});
}

const plainFetch = fetch;
self.fetch = async (address, options) => {
  const name = new URL(address, location.href).pathname.split("/").pop();
  const dropped = () => fail(`${name} could not be loaded (the connection failed)`);
  const response = await plainFetch(address, options).catch(dropped);
  if (!response.ok) return fail(`${name} could not be loaded (${response.status})`);
  const wrong = () => fail(`the server sent something else in place of ${name}, perhaps a sign-in page`);
  if (name.endsWith(".wasm")) {
    if (response.headers.get("Content-Type")?.includes("html")) return wrong();
    // A host that does not know WebAssembly's type would otherwise keep Pyodide from starting.
    return new Response(response.body, { headers: { "Content-Type": "application/wasm" } });
  }
  const content = await response.arrayBuffer().catch(dropped);
  const start = new TextDecoder().decode(content.slice(0, 2));
  return start.startsWith(SIGNATURES[name.split(".").pop()] ?? "") ? new Response(content) : wrong();
};

const plainInstantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = (...given) =>
  plainInstantiate(...given).catch((error) =>
    fail(
      /policy|CSP|eval/i.test(error)
        ? "this host's Content-Security-Policy forbids WebAssembly; it needs 'wasm-unsafe-eval'"
        : `pyodide.asm.wasm did not arrive whole, or this browser cannot run it (${lastLine(error)})`,
    ),
  );

let patience = 30_000; // milliseconds for numpy to arrive
let mayDownload = true; // after a failure, not until the reader asks again

// An import cannot wait for a promise, so this request blocks, which a worker may do.
// No bytes mean that it failed.
function downloadNumpy() {
  if (!mayDownload) return new Uint8Array(0);
  mayDownload = false;
  postMessage({ loading: "Loading numpy, about 3 MB…" });
  try {
    const request = new XMLHttpRequest();
    request.open("GET", "./pyodide/numpy.zip", false);
    request.responseType = "arraybuffer";
    request.timeout = patience;
    request.send();
    return new Uint8Array(request.status === 200 ? request.response : 0);
  } catch (error) {
    if (error.name === "TimeoutError") patience *= 2; // the line may only be slow
    return new Uint8Array(0);
  }
}

async function start() {
  const source = fetch(`python.zip${location.search}`).then((response) => response.arrayBuffer());
  const indexURL = new URL("./pyodide/", location.href).href;
  const python = await loadPyodide({ indexURL, createPyodideModule });
  // WebKit cannot end a worker while it stays within WebAssembly, so Stop would leave a loop running.
  // With an interrupt buffer Python often calls JavaScript to read it. Nothing ever writes to it.
  python.setInterruptBuffer(new Int32Array(1));
  python.FS.writeFile("/python.zip", new Uint8Array(await source));
  const answering = python.runPython(`
import sys
sys.path.insert(0, "/python.zip")
from eyt_explorer.hosts.website.browser import Worker
lambda download: Worker(lambda: download().to_bytes()).answer`);
  self.fetch = plainFetch;
  return answering(downloadNumpy);
}

const ready = start().catch((error) => fail(lastLine(error)));

self.onmessage = async ({ data }) => {
  const answer = await ready;
  if (data.mayDownload) return void (mayDownload = true);
  if ("source" in data) postMessage({ started: true });
  try {
    postMessage({ to: data, ...JSON.parse(answer(JSON.stringify(data))) });
  } catch (error) {
    postMessage({ to: data, mishap: lastLine(error) });
  }
};
