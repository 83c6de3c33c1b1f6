// Runs the package's Python, so that the page never waits for it.

import { loadPyodide } from "./pyodide/pyodide.js";
import createPyodideModule from "./pyodide/pyodide.asm.js";

// A host that does not know WebAssembly's type would otherwise keep Pyodide from starting.
const plainFetch = fetch;
self.fetch = async (address, options) => {
  const response = await plainFetch(address, options);
  if (!response.ok) {
    postMessage({ failure: `${response.url.split("/").pop()} could not be loaded (${response.status})` });
  }
  if (!`${address}`.endsWith(".wasm")) return response;
  return new Response(response.body, { headers: { "Content-Type": "application/wasm" } });
};

async function start() {
  const source = fetch(`python.zip${location.search}`).then((response) => response.arrayBuffer());
  const indexURL = new URL("pyodide/", location.href).href;
  const python = await loadPyodide({ indexURL, createPyodideModule });
  python.FS.writeFile("/python.zip", new Uint8Array(await source));
  return python.runPython(`
import sys
sys.path.insert(0, "/python.zip")
from eyt_explorer.hosts.site.browser import answer
answer`);
}

const lastLine = (error) => `${error.message ?? error}`.trim().split("\n").pop();
const ready = start();
ready.catch((error) => postMessage({ failure: lastLine(error) }));

self.onmessage = async ({ data }) => {
  const answer = await ready;
  try {
    postMessage({ to: data, ...JSON.parse(answer(JSON.stringify(data))) });
  } catch (error) {
    postMessage({ to: data, mishap: lastLine(error) });
  }
};
