import { posix } from "node:path";
import {
  API_VERSION,
  decodeText,
  defineExtension,
  type Extension,
  type Flow,
  pure,
  type Site,
  type SlotName,
  shared,
  type Withholding,
} from "@kitchensink/core";
import { configuredMarkup } from "./resolve.ts";
import { frameSettings } from "./settings.ts";

const IN_A_SLOT: Withholding = { reason: 'a file that "slots" names is shown inside pages, and is no page itself' };

/** Comments and the like belong under what a reader reads, and not under a list of articles. */
const LISTS_OTHERS = new Set(["index", "listing"]);

function slotFile(slot: SlotName, site: Site): Flow | undefined {
  const path = frameSettings.read(site.settings).slots?.[slot];
  if (path === undefined) return undefined;
  const bytes = site.readFile(posix.join(".", path));
  if (bytes) return [shared(configuredMarkup(decodeText(bytes).text, site))];
  const hint = "give the path of an HTML file, from the source folder";
  site.report({ severity: "error", message: `"slots" names "${path}" for ${slot}, and there is no such file`, hint });
  return undefined;
}

/** Declares the frame's keys, and shows the files of `slots` in any layout. */
const frame: Extension = defineExtension({
  name: "frame",
  apiVersion: API_VERSION,
  settings: frameSettings,
  withholdSources(_sources, { settings }) {
    const paths = Object.values(frameSettings.read(settings).slots ?? {});
    const named = new Set(paths.map((path) => posix.join(".", path ?? "")));
    return ({ source }) => (named.has(source) ? IN_A_SLOT : undefined);
  },
  slots: (site) => ({ head: slotFile("head", site), "body-end": slotFile("body-end", site) }),
  articleSlots(article, site) {
    const slots = site.derive(slotFile, () => {
      const [header, footer] = [slotFile("article-header", site), slotFile("article-footer", site)];
      return header || footer ? { "article-header": header, "article-footer": footer } : undefined;
    });
    return LISTS_OTHERS.has(article.layout) ? undefined : slots;
  },
});

export default pure(frame);
