
// The explorer's address and history. Each entry is a view, and one gesture makes one entry.

const MORE_CONTROLS = "controls=all";
const hasMoreControls = (link) => link.split("&").includes(MORE_CONTROLS);
const withoutControls = (link) => link.split("&").filter((part) => part && part !== MORE_CONTROLS);

class Address {
  gesture = 0; // counts the presses of a pointer or a key
  recorded = null; // the gesture that made the current entry

  constructor() {
    for (const name of ["pointerdown", "keydown"]) {
      addEventListener(name, (event) => event.repeat || this.gesture++, true);
    }
    this.arrive(this.link !== "");
  }

  get link() {
    return location.hash.slice(1);
  }

  // A reader who came by a link goes straight to its view, and any other is welcomed.
  // Each entry remembers which it was, through Back and a reload.
  arrive(byLink) {
    if (!history.state) history.replaceState({ byLink }, "");
    document.body.classList.toggle("linked", history.state.byLink);
    this.recorded = null;
  }

  // Call `open` with each link that the reader goes to. `shown` gives the link of the screen.
  watch(shown, open) {
    addEventListener("popstate", () => {
      const isReturn = history.state !== null; // by Back or Forward, which leave the controls alone
      this.arrive(this.link !== "" && document.body.classList.contains("linked"));
      if (isReturn && hasMoreControls(this.link) !== hasMoreControls(shown())) {
        const parts = withoutControls(this.link);
        if (hasMoreControls(shown())) parts.push(MORE_CONTROLS);
        history.replaceState(history.state, "", `#${parts.join("&")}`);
      }
      open(this.link);
    });
  }

  // The view has changed from one link to another, in answer to a message.
  record(before, after, { gesture, isSlider, isTick }) {
    if (after === before) return;
    const onlyFolds = withoutControls(before).join() === withoutControls(after).join();
    if (onlyFolds || isTick || (isSlider && gesture === this.recorded)) {
      history.replaceState(history.state, "", `#${after}`);
    } else {
      history.pushState(history.state, "", `#${after}`);
      this.recorded = gesture;
    }
  }
}
