import { button, element } from "./element.js";
import { recall, remember } from "./memory.js";
import { terminalText } from "./terminal-text.js";

/** The box above the toolbar. A command's output stays in it across reloads, as the command may cause one. */
export function createPanel() {
  const title = element("h2", { id: "panel" });
  const contents = element("div");
  const panel = element("section", { className: "panel", hidden: true });
  const close = () => {
    panel.hidden = true;
    remember("output", null);
  };
  panel.setAttribute("aria-labelledby", title.id);
  panel.append(element("header", {}, title, button("Close", close)), contents);

  const show = (heading, child, isFailure = false) => {
    remember("output", null);
    title.textContent = heading;
    title.className = isFailure ? "error" : "";
    contents.replaceChildren(child);
    panel.hidden = false;
  };
  const showOutput = ({ heading, text, ok, isOfSources }) => {
    show(
      `${heading}: ${ok ? "done" : "failed"}`,
      element("pre", { tabIndex: 0 }, terminalText(text) || "(no output)"),
      !ok,
    );
    remember("output", { heading, text, ok, isOfSources });
  };
  /** Faults that were found in the sources may be mended now. Those that are not show in the overlay. */
  const sourcesChanged = () => {
    const output = recall("output");
    if (output?.isOfSources && !output.ok) close();
  };

  const earlier = recall("output");
  if (earlier && performance.getEntriesByType("navigation")[0]?.type === "reload") showOutput(earlier);
  else remember("output", null);
  return { element: panel, show, showOutput, sourcesChanged, close };
}
