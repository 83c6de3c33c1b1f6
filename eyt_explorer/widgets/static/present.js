// Present mode: the open panel fills the screen, and the keys of a clicker step through it.

const CLICKER = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

// The step that a key asks for, if any. Text and sliders keep their arrows. A closed menu does not,
// for it still has the focus after a choice, and any arrow would choose another chain.
function clickerStep({ key, altKey }, target) {
  if (!(key in ARROWS)) return CLICKER[key];
  if (target.matches("input, textarea, [data-drag]")) return undefined;
  return target.matches("select") && !altKey ? ARROWS[key] : CLICKER[key];
}

function presenter(el) {
  const isOn = () => el.hasAttribute("popover");

  function fit() {
    if (!isOn()) return;
    el.style.setProperty("--zoom", 1);
    const page = el.querySelector(".page");
    // Beneath a worked calculation, the rest may wait below the edge of the screen.
    const rest = page.querySelector(".calculation + .gallery .entry")?.getBoundingClientRect().bottom;
    const height = rest ? rest - page.getBoundingClientRect().top : page.offsetHeight;
    const zoom = Math.min(el.clientWidth / page.offsetWidth, el.clientHeight / height);
    el.style.setProperty("--zoom", Math.max(1, Math.floor(zoom * 20 - 0.1) / 20));
  }

  // A popover lies above everything else on the page, even where full screen is refused.
  // A browser that has no popovers still gets the styles.
  function toggle() {
    if (isOn()) {
      el.removeAttribute("popover");
      if (document.fullscreenElement) document.exitFullscreen();
      return;
    }
    el.setAttribute("popover", "manual");
    const full = document.documentElement.requestFullscreen?.() ?? Promise.resolve();
    el.showPopover?.();
    full.catch(() => {}).then(() => {
      if (!isOn()) return;
      el.hidePopover?.(); // what went last into the top layer is in front
      el.showPopover?.();
      el.focus();
      fit();
    });
    el.focus();
    fit();
  }

  const left = () => isOn() && !document.fullscreenElement && toggle();
  document.addEventListener("fullscreenchange", left);
  window.addEventListener("resize", fit);
  return {
    isOn,
    toggle,
    fit,
    close() {
      document.removeEventListener("fullscreenchange", left);
      window.removeEventListener("resize", fit);
    },
  };
}
