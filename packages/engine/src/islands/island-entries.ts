import { fileURLToPath } from "node:url";

/** The module that hydrates islands in the browser. */
export const HYDRATOR: string = fileURLToPath(new URL("../../assets/hydrate-island.js", import.meta.url));

/** The script that pages load for one island. `file` is the absolute path of its component. */
export function browserEntry(file: string, id: string): string {
  return `import Component from ${JSON.stringify(file)};
import { hydrateIsland } from ${JSON.stringify(HYDRATOR)};
hydrateIsland(${JSON.stringify(id)}, Component);`;
}

/**
 * The module that draws one island at build time. It has a Preact of its own: `preact/compat` changes how all elements
 * are drawn, so with a shared one a page's bytes would depend on which islands its thread had met.
 */
export function serverEntry(file: string): string {
  return `import Component from ${JSON.stringify(file)};
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
export default function render(props) {
  const element = h(Component, null);
  Object.assign(element.props, props);
  return renderToString(element);
}`;
}
