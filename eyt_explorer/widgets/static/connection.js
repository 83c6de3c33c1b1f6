// The line to Python. One action is under way at a time, and the next repaint is its answer.

// The host words the advice, since only it knows how Python is brought back.
function connect(model, el, resume) {
  const words = model.get("_advice") ?? { silent: model.silence };
  const waiting = [];
  const advice = Object.assign(document.createElement("p"), { className: "advice", role: "status" });
  // The layout is a plain ipywidgets model, and such a model knows whether its kernel is there.
  const layout = model.get("layout");
  let timers = [];

  function settle() {
    timers.splice(0).forEach(clearTimeout);
    el.removeAttribute("aria-busy");
    advice.remove();
  }

  function advise(text) {
    el.removeAttribute("aria-busy");
    advice.textContent = resume.handIn() ? `${text} ${words.kept}` : text;
    el.append(advice);
  }

  function check() {
    if (layout?.comm_live !== false) return true;
    waiting.length = 0;
    settle();
    resume.withdraw();
    advise(words.gone);
  }

  function next() {
    if (timers.length || !waiting.length || !check()) return;
    const message = waiting.shift();
    const patience = message.action.startsWith("save:") ? 30000 : 4000;
    timers = [
      setTimeout(() => el.setAttribute("aria-busy", "true"), 500),
      setTimeout(() => advise(words.silent), patience),
    ];
    model.send(message);
  }

  // Steps of one number that pile up, as under a held key, become a single larger step.
  // Of the places that a slider has passed, only the last is sent.
  function send(message) {
    const last = waiting.at(-1);
    const [a, b] = [last, message].map((one) => one?.action.match(/^(step:\w+=)(-?\d+)$/));
    if (a && b && a[1] === b[1]) last.action = `${a[1]}${+a[2] + +b[2]}`;
    else if (message.isSlider && last?.action === message.action) last.value = message.value;
    else waiting.push(message);
    next();
  }

  layout?.on?.("comm_live_update", check);
  return {
    send,
    check,
    isIdle: () => !timers.length && !waiting.length,
    answered() {
      settle();
      next();
    },
    close() {
      settle();
      layout?.off?.("comm_live_update", check);
    },
  };
}
