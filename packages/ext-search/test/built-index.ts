import { openIndex } from "@kitchensink/search-index/reader";

/** Searches the index of a built site as a browser would. It gives the URLs of the results, the best first. */
export async function searchSite(site: { bytes(url: string): Uint8Array }, query: string, options = {}) {
  const read = async (path: string) => site.bytes(`/ks-search/${path}`);
  const importModule = async (path: string) =>
    import(`data:text/javascript;base64,${Buffer.from(await read(path)).toString("base64")}`);
  const results = await (await openIndex({ read, importModule })).search(query, options);
  return Promise.all(results.map(async (result) => (await result.load()).url));
}
