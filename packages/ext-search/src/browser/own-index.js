import { openIndex } from "@kitchensink/search-index/reader";

/** Opens our index in `folder`. A browser remembers an import that failed, so each `attempt` imports other URLs. */
export function openOwnIndex(folder, attempt) {
  return openIndex({
    async read(path) {
      // Files keep their names from one deployment to the next, so a kept copy is checked before it is used.
      const response = await fetch(folder + path, { cache: "no-cache" });
      if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    },
    importModule: (path) => import(`${folder}${path}${attempt ? `?${attempt}` : ""}`),
  });
}
