import { type Diagnostic, decodeText, type HtmlTag, rewriteUrls, scanTags } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { Host } from "../host.ts";
import { makeOutput, type Order } from "../produce/make-output.ts";
import type { SentOrder } from "../workers/rule-transport.ts";

export type InspectJob = SentOrder;

/** What a produced page holds. URLs are as they stand in it. */
export interface PageFacts {
  readonly ids: readonly string[];
  readonly links: readonly string[];
  readonly images: readonly string[];
  /** Images whose `alt` is absent or empty. */
  readonly undescribed: readonly { readonly url: string; readonly hasEmptyAlt: boolean }[];
}

export type InspectResult = PageFacts | { readonly diagnostics: readonly Diagnostic[] };

const HAS_ORIGIN = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

function attributeOf({ attributes }: HtmlTag, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

function factsOf(html: string, ownOrigin: string | undefined): PageFacts {
  const ids: string[] = [];
  const undescribed: PageFacts["undescribed"][number][] = [];
  const tags = scanTags(html);
  for (const tag of tags) {
    const [id, name] = [attributeOf(tag, "id"), tag.name === "a" ? attributeOf(tag, "name") : undefined];
    if (id) ids.push(id);
    if (name) ids.push(name);
    const alt = tag.name === "img" ? attributeOf(tag, "alt") : "none needed";
    if (!alt?.trim()) undescribed.push({ url: attributeOf(tag, "src") ?? "", hasEmptyAlt: alt !== undefined });
  }
  const [links, images] = [new Set<string>(), new Set<string>()];
  // Only the tags that may hold a URL are read a second time.
  const linking = tags.filter(({ attributes }) => attributes.some(({ name }) => name !== "class" && name !== "id"));
  rewriteUrls(
    linking
      .map(({ start, end }) => html.slice(start, end).replace(/^<(script|style|title|textarea)/i, "<x$1"))
      .join(""),
    (url, tag, attribute) => {
      const isOurs = !HAS_ORIGIN.test(url) || (ownOrigin !== undefined && url.startsWith(`${ownOrigin}/`));
      if (isOurs && tag !== "base" && !attribute.endsWith("action")) (tag === "img" ? images : links).add(url);
      return undefined;
    },
  );
  return { ids, links: [...links], images: [...images], undescribed };
}

/** Makes a page in memory, and keeps only what checking needs. */
export async function inspectPage(host: Host, order: Order): Promise<InspectResult> {
  const { publishURL } = host.setup.settings;
  try {
    const output = await makeOutput(host, order);
    const html = typeof output === "string" ? output : decodeText(output).text;
    return factsOf(html, publishURL ? new URL(publishURL).origin : undefined);
  } catch (error) {
    return { diagnostics: diagnose(error) };
  }
}
