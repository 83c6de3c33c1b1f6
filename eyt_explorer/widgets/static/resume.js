// A cell that is run again makes a new panel. This offers it the view that the old one had.
//
// Each frame carries two links: data-opened, the view that the cell's arguments gave, and data-now.
// The browser keeps the latest view of each cell and opening. A panel that has lost its Python hands
// in its view too, and so a saved notebook brings its work to a browser that has never seen it.

const KEPT_VIEWS = "eyt-explorer views";
const MOST_KEPT = 100;

// A browser may refuse its storage, as in a sandboxed frame. Nothing is offered then.
function keptViews() {
  try {
    return new Map(JSON.parse(localStorage.getItem(KEPT_VIEWS)));
  } catch {
    return new Map();
  }
}

function keepView(key, link) {
  const others = [...keptViews()].filter(([other]) => other !== key);
  try {
    localStorage.setItem(KEPT_VIEWS, JSON.stringify([...others, [key, link]].slice(-MOST_KEPT)));
    return true;
  } catch {
    return false;
  }
}

// `cell` names the notebook's cell. The site gives none, as its address keeps the view.
function resumer(el, cell, show) {
  const offer = Object.assign(document.createElement("p"), { className: "resume" });
  offer.innerHTML = `<button type="button" class="main">Resume where you left off</button><button
    type="button" aria-label="Do not resume" title="Do not resume">✕</button>`;
  let offered, last;

  function links() {
    const { opened, now } = el.firstChild.dataset;
    return cell === undefined || !opened ? {} : { key: `${cell} ${opened}`, opened, now };
  }

  function withdraw() {
    if (offer.contains(focusedNear(el))) el.focus({ preventScroll: true });
    offer.remove();
  }

  offer.firstChild.onclick = () => {
    show(offered);
    withdraw();
  };
  offer.lastChild.onclick = () => {
    keepView(links().key, last);
    withdraw();
  };

  return {
    // After each repaint. The offer stays until it is answered, so a stray click loses nothing.
    update() {
      const { key, opened, now } = links();
      if (!key || now === last) return;
      if (last === undefined) {
        offered = keptViews().get(key);
        if (offered && offered !== opened) el.append(offer);
      } else keepView(key, now);
      if (now === offered) withdraw();
      last = now;
    },
    // When Python is gone or silent. Says whether a new panel will offer this view.
    handIn() {
      const { key, opened, now } = links();
      return now !== opened && keepView(key, now);
    },
    withdraw,
  };
}
