import { type Diagnostic, decodeText, type HtmlTag, scanTags } from "@kitchensink/core";
import { rawTextOf, urlsOfCss, urlsOfTag } from "@kitchensink/core/host";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { makeOutput, type OutputRequest } from "../produce/make-output.ts";
import type { SentRequest } from "../workers/rule-transport.ts";

export type InspectJob = SentRequest;

/** What a produced page or stylesheet holds. URLs are as they stand in it. */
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

function attributeOf({ attributes }: HtmlTag, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

/** Whether a URL may lead to the site itself. */
function isOurs(url: string, ownOrigin: string | undefined): boolean {
  return !HAS_ORIGIN.test(url) || (ownOrigin !== undefined && url.startsWith(`${ownOrigin}/`));
}

/** `url(#shadow)` names an element of whichever page uses the stylesheet, and no file. */
function filesOfStylesheet(css: string, ownOrigin: string | undefined): string[] {
  return [...new Set(urlsOfCss(css))].filter((url) => isOurs(url, ownOrigin) && !url.startsWith("#"));
}

function factsOf(page: string, ownOrigin: string | undefined): PageFacts {
  const html = page.replace(SAYS_NOTHING, "");
  const ids: string[] = [];
  const undescribed: PageFacts["undescribed"][number][] = [];
  const [links, images] = [new Set<string>(), new Set<string>()];
  for (const tag of scanTags(html)) {
    for (const { url, attribute } of tag.name === "base" ? [] : urlsOfTag(tag)) {
      if (isOurs(url, ownOrigin) && !attribute.endsWith("action")) (tag.name === "img" ? images : links).add(url);
    }
    if (tag.name === "style") for (const url of filesOfStylesheet(rawTextOf(html, tag), ownOrigin)) links.add(url);
    const id = attributeOf(tag, "id");
    const name = tag.name === "a" && attributeOf(tag, "name");
    if (id) ids.push(id);
    if (name) ids.push(name);
    if (tag.name !== "img") continue;
    const alt = attributeOf(tag, "alt");
    if (!alt?.trim()) undescribed.push({ url: attributeOf(tag, "src") ?? "", hasEmptyAlt: alt !== undefined });
  }
  return { ids, links: [...links], images: [...images], undescribed };
}

export function isStylesheet(destination: string): boolean {
  return /\.css$/i.test(destination);
}

/** Makes a page or a stylesheet in memory, and keeps only what checking needs. */
export async function inspectPage(runner: PluginRunner, request: OutputRequest): Promise<InspectResult> {
  const { publishURL } = runner.setup.settings;
  try {
    const output = await makeOutput(runner, request);
    const text = typeof output === "string" ? output : decodeText(output).text;
    const ownOrigin = publishURL ? new URL(publishURL).origin : undefined;
    if (!isStylesheet(request.destination)) return factsOf(text, ownOrigin);
    return { ids: [], links: filesOfStylesheet(text, ownOrigin), images: [], undescribed: [] };
  } catch (error) {
    return { diagnostics: diagnose(error) };
  }
}
