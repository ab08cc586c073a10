import { type Diagnostic, decodeText, type HtmlTag, rewriteUrls, scanTags } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { makeOutput, type OutputRequest } from "../produce/make-output.ts";
import type { SentRequest } from "../workers/rule-transport.ts";

export type InspectJob = SentRequest;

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

/** Most of a page's tags hold no id and no URL. Dropping them is far quicker than reading them. */
const SAYS_NOTHING =
  /<(?:\/?(?:span|p|li|ul|em|strong|code|bdi|div|td|tr)(?: class="[^"]*")?|\/a|meta (?:name|property)="[^"]*" content="[^"]*"\/)>/g;

/** Attributes, other than `href` and `src`, that core knows how to find URLs in. */
const MAY_EMBED_URLS = /srcset$|^(?:style|poster|cite|background|data|xlink:href|http-equiv)$/;

function attributeOf({ attributes }: HtmlTag, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

function urlsIn(
  html: string,
  tags: readonly HtmlTag[],
  found: (url: string, tag: string, attribute: string) => void,
): void {
  for (const { name, start, end, attributes } of tags) {
    if (attributes.some((attribute) => MAY_EMBED_URLS.test(attribute.name))) {
      rewriteUrls(html.slice(start, end), (url, tag, attribute) => void found(url, tag, attribute));
      continue;
    }
    for (const attribute of attributes) {
      const url = (attribute.name === "href" || attribute.name === "src") && attribute.value.trim();
      if (url) found(url, name, attribute.name);
    }
  }
}

function factsOf(page: string, ownOrigin: string | undefined): PageFacts {
  const html = page.replace(SAYS_NOTHING, "");
  const ids: string[] = [];
  const undescribed: PageFacts["undescribed"][number][] = [];
  const tags = scanTags(html);
  for (const tag of tags) {
    const id = attributeOf(tag, "id");
    const name = tag.name === "a" && attributeOf(tag, "name");
    if (id) ids.push(id);
    if (name) ids.push(name);
    if (tag.name !== "img") continue;
    const alt = attributeOf(tag, "alt");
    if (!alt?.trim()) undescribed.push({ url: attributeOf(tag, "src") ?? "", hasEmptyAlt: alt !== undefined });
  }
  const [links, images] = [new Set<string>(), new Set<string>()];
  urlsIn(html, tags, (url, tag, attribute) => {
    const isOurs = !HAS_ORIGIN.test(url) || (ownOrigin !== undefined && url.startsWith(`${ownOrigin}/`));
    if (isOurs && tag !== "base" && !attribute.endsWith("action")) (tag === "img" ? images : links).add(url);
  });
  return { ids, links: [...links], images: [...images], undescribed };
}

/** Makes a page in memory, and keeps only what checking needs. */
export async function inspectPage(runner: PluginRunner, request: OutputRequest): Promise<InspectResult> {
  const { publishURL } = runner.setup.settings;
  try {
    const output = await makeOutput(runner, request);
    const html = typeof output === "string" ? output : decodeText(output).text;
    return factsOf(html, publishURL ? new URL(publishURL).origin : undefined);
  } catch (error) {
    return { diagnostics: diagnose(error) };
  }
}
