// Run by bytecode.py, in a folder that holds Pyodide and python.zip.

import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";

const python = await loadPyodide();
python.FS.writeFile("/python.zip", readFileSync("python.zip"));
const [own, standard] = python.runPython(`
import os, sys
sys.path.insert(0, "/python.zip")
from eyt_explorer.hosts.website.browser import Worker
Worker(bytes).answer('{"id": 0, "link": ""}')
loaded = {getattr(module, "__file__", "") for module in sys.modules.values()}
from eyt_explorer.hosts.website.bytecode import rewritten
[rewritten(archive, loaded) for archive in ("/python.zip", os.path.dirname(os.__file__))]
`).toJs();
writeFileSync("python.zip", own);
writeFileSync("python_stdlib.zip", standard);
