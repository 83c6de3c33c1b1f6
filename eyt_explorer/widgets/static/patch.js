const FIELDS = "input, textarea, select";

// Make `node` equal to `wanted` by changing as little as possible, so that nothing flickers and
// the focus, the scroll positions and half-typed text all survive.
function patch(node, wanted, typing) {
  if (node.nodeName !== wanted.nodeName || node.dataset?.key !== wanted.dataset?.key) {
    node.replaceWith(wanted);
  } else if (node.nodeType === Node.TEXT_NODE) {
    if (node.data !== wanted.data) node.data = wanted.data;
  } else if (!(node instanceof SVGElement && node.isEqualNode(wanted))) {
    const value = wanted.value;
    patchAttributes(node, wanted);
    const children = [...wanted.childNodes];
    children.forEach((child, i) => {
      if (node.childNodes[i]) patch(node.childNodes[i], child, typing);
      else node.append(child);
    });
    while (node.childNodes.length > children.length) node.lastChild.remove();
    const keep = typing.has(node) || node.hasAttribute("aria-invalid");
    if (node.matches(FIELDS) && !keep && node.value !== value) node.value = value;
  }
}

function patchAttributes(node, wanted) {
  if (node.nodeName === "DETAILS") return; // open or shut is the user's choice
  for (const name of node.getAttributeNames()) {
    if (!wanted.hasAttribute(name) && name !== "data-more") node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
}
