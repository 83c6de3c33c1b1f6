
// What the browser keeps for a page, by name. A sandboxed or private page may have no storage.
class Shelf {
  constructor(storage, prefix) {
    Object.assign(this, { storage, prefix });
  }

  key(name, address = location.href) {
    return `${this.prefix}:${new URL(address).pathname.replace(/\/$/, "/index.html")}:${name}`;
  }

  // The names that are kept for the page at an address.
  names(address) {
    const start = this.key("", address);
    try {
      return Object.keys(window[this.storage]).filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
    } catch {
      return [];
    }
  }

  get(name) {
    try {
      return window[this.storage].getItem(this.key(name));
    } catch {
      return null;
    }
  }

  set(name, text) {
    try {
      if (text === null) window[this.storage].removeItem(this.key(name));
      else window[this.storage].setItem(this.key(name), text);
    } catch {}
  }
}

const edits = new Shelf("localStorage", "eyt"); // the code of each edited cell
const unfinishedEdits = new Shelf("localStorage", "eyt-unfinished"); // those whose last run never ended
const panelViews = new Shelf("sessionStorage", "eyt-view"); // the link of each panel that was used
