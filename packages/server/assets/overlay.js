import { button, count, element } from "./element.js";

/** A diagnostic as the terminal shows it: its first line, a code frame, and perhaps a hint. */
function problem(text) {
  const [headline, ...lines] = text.split("\n");
  const hintAt = lines.findLastIndex((line) => line.startsWith("hint: "));
  const frame = lines.slice(0, hintAt < 0 ? undefined : hintAt).join("\n");
  const item = element(
    "li",
    { className: text.startsWith("error") ? "error" : "warning" },
    element("h3", {}, headline),
  );
  if (frame) item.append(element("pre", { tabIndex: 0 }, frame));
  if (hintAt >= 0) item.append(element("p", {}, lines.slice(hintAt).join("\n")));
  return item;
}

/** Errors open it. Warnings wait for a click on the toolbar. */
export function createOverlay() {
  const title = element("h2", { id: "problems" });
  const list = element("ul");
  const dialog = element("dialog", { className: "overlay", tabIndex: -1, autofocus: true });
  const close = button("Close", () => dialog.close());
  dialog.setAttribute("aria-labelledby", title.id);
  dialog.append(element("header", {}, title, close), list);

  const open = () => {
    if (!dialog.isConnected || dialog.open) return;
    dialog.showModal();
    dialog.focus();
  };
  let shown = "";
  return {
    element: dialog,
    open,
    update({ errors, warnings, problems }) {
      // The same state comes again each time that the tab is looked at, and must not reopen what was closed.
      if (shown === problems.join()) return;
      shown = problems.join();
      const counts = [errors && count(errors, "error"), warnings && count(warnings, "warning")];
      title.textContent = counts.filter(Boolean).join(", ");
      list.replaceChildren(...problems.map(problem));
      if (errors > 0) open();
      else dialog.close();
    },
  };
}
