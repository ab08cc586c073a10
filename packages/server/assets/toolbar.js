import { button, count, element } from "./element.js";
import { recall, remember } from "./memory.js";
import { createPanel } from "./panel.js";
import { targetList } from "./targets.js";

async function post(route) {
  try {
    const response = await fetch(new URL(`../${route}`, import.meta.url), { method: "POST" });
    return { ok: response.ok, text: await response.json() };
  } catch {
    return { ok: false, text: "The server does not answer." };
  }
}

export function createToolbar({ showProblems }) {
  const panel = createPanel();
  const actions = element("fieldset", { ariaLabel: "Actions" });
  const problems = button("", showProblems, { hidden: true });
  const toggle = button("Dev", () => expand(actions.hidden), { className: "toggle" });
  const bar = element("div", { className: "bar" }, actions, problems, toggle);
  const toolbar = element("aside", { ariaLabel: "Kitchen Sink" }, panel.element, bar);
  toolbar.addEventListener("keydown", ({ key }) => key === "Escape" && panel.close());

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
        panel.showOutput({ heading, ...outcome });
      });
    });

  async function showTargets() {
    const list = await targetList();
    panel.show("Targets", list);
    list.querySelector("input").focus();
  }

  function setStatus(status, description) {
    toggle.dataset.status = status;
    toggle.title = description;
  }

  return {
    element: toolbar,
    /** A reload in the middle of a command would lose its output. */
    whenIdle: (then) => running.then(then),
    disconnected: () => setStatus("offline", "The server does not answer"),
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
