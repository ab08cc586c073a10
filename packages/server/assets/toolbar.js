import { button, count, element } from "./element.js";
import { recall, remember } from "./memory.js";
import { createPanel } from "./panel.js";
import { targetList } from "./targets.js";

const NO_ANSWER = "The server does not answer.";

async function post(route) {
  try {
    const response = await fetch(new URL(`../${route}`, import.meta.url), { method: "POST" });
    return { ok: response.ok, text: await response.json() };
  } catch {
    return { ok: false, text: NO_ANSWER };
  }
}

export function createToolbar({ showProblems }) {
  const panel = createPanel();
  const actions = element("fieldset", { ariaLabel: "Actions" });
  const problems = button("", showProblems, { hidden: true });
  const toggle = button("Dev", () => expand(actions.hidden), { className: "toggle" });
  const bar = element("div", { className: "bar" }, actions, problems, toggle);
  const toolbar = element("aside", { ariaLabel: "Kitchen Sink" }, panel.element, bar);
  // On the window, since a button loses the focus while its action runs. An open dialog takes the key itself.
  addEventListener("keydown", (event) => {
    const isInDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (event.key === "Escape" && !isInDialog) panel.close();
  });
  // Room at the end of the page, so that its last links can be scrolled clear of the bar.
  const room = element("div", { className: "room" });
  new ResizeObserver(() => room.style.setProperty("height", `${bar.offsetHeight + 12}px`)).observe(bar);

  function expand(isExpanded) {
    actions.hidden = !isExpanded;
    toggle.ariaExpanded = String(isExpanded);
    remember("expanded", isExpanded);
    if (!isExpanded) panel.close();
  }
  expand(recall("expanded") ?? false);

  let running = Promise.resolve();
  const action = (heading, route) =>
    button(heading, () => {
      actions.disabled = true;
      panel.show(`${heading}: running`, element("progress", { ariaLabel: heading }));
      running = post(route).then((outcome) => {
        actions.disabled = false;
        panel.showOutput({ heading, ...outcome, isOfSources: route === "produce" });
      });
    });

  async function showTargets() {
    const list = await targetList().catch(() => undefined);
    if (!list) return panel.showOutput({ heading: "Targets", text: NO_ANSWER, ok: false });
    panel.show("Targets", list);
    list.querySelector("input").focus();
  }

  function setStatus(status, description) {
    toggle.dataset.status = status;
    toggle.textContent = status === "offline" ? "Dev: server down" : "Dev";
    toggle.title = description;
  }

  return {
    element: toolbar,
    room,
    /** Resolves once no command is running, since a reload in the middle of one would lose its output. */
    beforeReload: () => running.then(panel.sourcesChanged),
    disconnected: () => setStatus("offline", NO_ANSWER),
    update({ errors, warnings, commands, canPublish }) {
      setStatus("live", "Kitchen Sink reloads this page at each save");
      problems.hidden = errors + warnings === 0;
      problems.className = errors > 0 ? "error" : "warning";
      problems.textContent = errors > 0 ? count(errors, "error") : count(warnings, "warning");
      actions.replaceChildren(
        button("Targets", showTargets),
        action("Produce", "produce"),
        ...(canPublish ? [action("Publish", "publish")] : []),
        ...commands.map(({ display, handle }) => action(display, `command?${new URLSearchParams({ handle })}`)),
      );
    },
  };
}
