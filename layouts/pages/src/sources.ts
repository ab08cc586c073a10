import {
  copy,
  defineFileType,
  encodePath,
  type FileType,
  type LoadContext,
  nearest,
  readDate,
  readText,
  SiteError,
  scanTags,
} from "@kitchensink/core";
import type { SearchBoxRequest } from "@kitchensink/ext-search";
import { findIdentifier, type Identifier, readIdentifiers } from "./identifiers.ts";
import { parseControls } from "./parse-controls.ts";
import type { Node } from "./syntax.ts";

/** A page, a layout, a component or a template. */
export interface HtmlSource extends SearchBoxRequest {
  readonly identifiers: readonly Identifier[];
  readonly nodes: readonly Node[];
  readonly params: number;
  /** Its `Date` identifier, as an ISO 8601 instant. */
  readonly date: string | undefined;
}

const HTML = /\.html?$/i;
const PART = /^\.(?:layouts|components|templates)\/(?:[^./][^/]*\/)*[^./][^/]*\.html?$/i;
const HAS_NO_IDENTIFIERS = /^\.(?:components|templates)\//i;

export function withoutExtension(path: string): string {
  return path.replace(HTML, "");
}

/** Folders go to lower case, and the file's own name stays. */
export function urlOfPath(path: string): string {
  const nameStart = path.lastIndexOf("/") + 1;
  return encodePath(`/${path.slice(0, nameStart).toLowerCase()}${path.slice(nameStart)}`);
}

function loadHtml(text: string, context: LoadContext): HtmlSource {
  const { identifiers, htmlStart } = HAS_NO_IDENTIFIERS.test(context.path)
    ? { identifiers: [], htmlStart: 0 }
    : readIdentifiers(text);
  warnOfMisspeltLayout(identifiers, context);
  const { nodes, params } = parseControls(text, htmlStart);
  return {
    identifiers,
    nodes: markAttributes(nodes).map((node) =>
      node.kind === "text" ? { ...node, text: context.store(readText(node.text)) } : node,
    ),
    params,
    date: instantOf(findIdentifier(identifiers, "Date"), context),
    hasSearchBox: /\sid\s*=\s*["']?search-box["'\s>]/i.test(text),
  };
}

function warnOfMisspeltLayout(identifiers: readonly Identifier[], context: LoadContext): void {
  if (findIdentifier(identifiers, "Layout")) return;
  const misspelt = identifiers.find(({ name }) => nearest(name, ["layout"]));
  if (!misspelt) return;
  const { offset, name } = misspelt;
  context.warn("this file has no Layout, so it builds no page", {
    hint: 'did you mean "Layout"?',
    offset,
    length: name.length,
  });
}

function instantOf(date: Identifier | undefined, context: LoadContext): string | undefined {
  if (!date?.value) return undefined;
  try {
    return readDate(date.value).instant;
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    context.warn(`${error.message}; lists put this file last`, { hint: error.details.hint, offset: date.offset });
    return undefined;
  }
}

/** Finds the controls that stand in an attribute's value, by reading the HTML with one letter in place of each. */
function markAttributes(nodes: readonly Node[]): readonly Node[] {
  if (!nodes.some(({ kind }) => kind === "param" || kind === "ref")) return nodes;
  const parts = nodes.map((node) => (node.kind === "text" ? readText(node.text) : "x"));
  const values = scanTags(parts.join(""))
    .flatMap((tag) => tag.attributes)
    .map(({ name, start, end }) => ({ start: start + name.length, end }));
  let offset = 0;
  let next = 0;
  return nodes.map((node, index) => {
    while ((values[next]?.end ?? Infinity) <= offset) next++;
    const inAttribute = offset > (values[next]?.start ?? Infinity);
    offset += parts[index]?.length ?? 0;
    return inAttribute && "args" in node ? { ...node, inAttribute } : node;
  });
}

export const pageType: FileType<HtmlSource> = defineFileType({
  name: "pages/page",
  priority: 10,
  matches: (path) => HTML.test(path),
  url: urlOfPath,
  load: (file, context) => loadHtml(file.text(), context),
});

export const partType: FileType<HtmlSource> = defineFileType({
  name: "pages/part",
  priority: 10,
  dotNames: true,
  matches: (path) => PART.test(path),
  load: (file, context) => loadHtml(file.text(), context),
});

/**
 * Hand-written HTML names its assets by where they are. So they are not sorted into `/css/` and `/images/`, which in
 * this layout's output folder belong to the owner.
 */
export const assetType: FileType<undefined> = defineFileType({
  name: "pages/asset",
  priority: -1,
  copies: true,
  matches: () => true,
  url: urlOfPath,
  targets: ({ url, contents, source }) =>
    url ? [{ destination: url, productionRule: copy(contents), summary: { kind: "asset" }, source }] : [],
});
