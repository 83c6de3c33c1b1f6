const FIELDS = "input, textarea, select";
const FIELD_NAMES = new Set(["INPUT", "TEXTAREA", "SELECT"]);

// Make `node` equal to `wanted` by changing as little as possible, so that nothing flickers and
// the focus, the scroll positions and half-typed text all survive.
// This runs for a thousand nodes in a repaint, so it keeps to the DOM's cheapest calls.
function patch(node, wanted, typing) {
  const name = node.nodeName;
  if (name !== wanted.nodeName) return node.replaceWith(wanted);
  if (name === "#text") {
    if (node.data !== wanted.data) node.data = wanted.data;
    return;
  }
  if (node instanceof SVGElement) {
    if (node.isEqualNode(wanted)) return;
    // What is out of sight has nothing to keep.
    if (wanted.getAttribute("display") === "none") return node.replaceWith(wanted);
  } else if (node.getAttribute("data-key") !== wanted.getAttribute("data-key")) {
    return node.replaceWith(wanted);
  }
  const isField = FIELD_NAMES.has(name);
  const value = isField && wanted.value;
  if (name !== "DETAILS") patchAttributes(node, wanted); // open or shut is the user's choice
  patchChildren(node, wanted, typing);
  if (isField && node.value !== value && !typing.has(node) && !node.hasAttribute("aria-invalid")) node.value = value;
}

function patchChildren(node, wanted, typing) {
  let [old, child] = [node.firstChild, wanted.firstChild];
  while (old || child) {
    const [nextOld, nextChild] = [old?.nextSibling, child?.nextSibling];
    if (old && child) patch(old, child, typing);
    else if (child) node.append(child);
    else old.remove();
    [old, child] = [nextOld, nextChild];
  }
}

function patchAttributes(node, wanted) {
  const names = wanted.getAttributeNames();
  for (const name of node.getAttributeNames()) {
    if (!names.includes(name) && name !== "data-more") node.removeAttribute(name);
  }
  for (const name of names) {
    const value = wanted.getAttribute(name);
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
}
