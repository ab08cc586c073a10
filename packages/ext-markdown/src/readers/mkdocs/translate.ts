import { listAt } from "../../metadata/read-data.ts";
import { type Fence, replaceFences, writeFence } from "../manuals/fences.ts";
import { warnerFor } from "../manuals/omissions.ts";
import { SetAside } from "../manuals/set-aside.ts";
import { markFormulas } from "../math.ts";
import type { ArticleToTranslate } from "../reader.ts";
import { respellAttributeLists } from "./attribute-lists.ts";
import { slashBlocksAsDirectives, withoutAbbreviations } from "./blocks.ts";
import type { MkdocsConfig } from "./config.ts";
import { replaceUnicodeNames } from "./emoji.ts";
import { replaceIcons, replaceInlineSyntax } from "./inline.ts";
import { openMarkdownInHtml } from "./markdown-in-html.ts";
import { replaceMaterialComments } from "./material-comments.ts";
import { replaceThemeClasses, withPlainAnnotations } from "./material-theme.ts";
import { asCommonmark } from "./python-markdown.ts";
import { expandSnippets } from "./snippets.ts";
import { withTabAnchors } from "./tab-anchors.ts";

const RAW_HTML = /<!--[\s\S]*?(?:-->|$)|<(script|style|pre)\b[\s\S]*?(?:<\/\1>|$)/g;
const TAG_OR_URL = /<\/?[a-z][^<>]*>|(?<=\]\()[^\s()]+|https?:\/\/[^\s()<>"]+/g;
const FORMULA = /\$\$[^$]+\$\$|\$[^$\n]+\$|\\\(.{1,2000}?\\\)|\\\[(?:(?!\\\[)[\s\S]){1,2000}?\\\]/g;
/** What the plugins `macros` and `mkdocstrings` would replace. */
const OF_PLUGINS = [
  ["macros", /\{\{.{1,200}?\}\}|\{%.{1,200}?%\}/g],
  ["mkdocstrings", /^::: \w[\w.]*$/gm],
] as const;

/** A block of code may have an id among its options, as in `{ .sh #example }`. */
function underItsAnchor(fence: Fence): string {
  const id = /^\s*\{[^{}"]*?#([\w-]+)/.exec(fence.info)?.[1];
  return `${id && !fence.margin.trim() ? `${fence.margin}<a id="${id}"></a>\n` : ""}${writeFence(fence)}`;
}

/** A page in our syntax. `root` is the folder of the configuration. Admonitions and tabs need no translation. */
export function translate(body: string, article: ArticleToTranslate, config: MkdocsConfig, root: string): string {
  const { extensions, plugins, data } = config;
  const warn = warnerFor(body, article);
  const aside = new SetAside();
  const keep = (piece: string): string => aside.keep(piece);
  const snippets = extensions.get("snippets");
  let text = snippets ? expandSnippets(body, snippets, root, article.context, warn) : body;
  if (extensions.has("arithmatex")) markFormulas(article);
  // `#!python code` names the language of a span, and ours are not highlighted.
  const span = (code: string): string =>
    extensions.has("inlinehilite") ? code.replace(/^(`+) ?#![\w+#.-]+ +/, "$1") : code;
  text = aside.code(replaceFences(text, underItsAnchor), (fence) => withPlainAnnotations(fence, warn), span);

  for (const [plugin, pattern] of OF_PLUGINS) {
    const message = `the plugin ${plugin} is not run, so what it would write is missing`;
    const found = plugins.has(plugin) ? text.match(pattern) : undefined;
    for (const written of found ?? []) warn(written, { message, hint: "write it in the page, or as a component" });
  }
  if (listAt(data, "hooks").some((hook) => String(hook).endsWith("shortcodes.py")))
    text = replaceMaterialComments(text, aside);
  text = asCommonmark(text.replace(RAW_HTML, keep));
  if (extensions.has("arithmatex")) text = text.replace(FORMULA, keep);
  text = replaceThemeClasses(text, aside, warn);
  if (extensions.has("md_in_html")) text = openMarkdownInHtml(text);
  if (extensions.has("abbr")) text = withoutAbbreviations(text, warn);
  if (extensions.has("tabbed")) text = withTabAnchors(text, extensions.get("tabbed") ?? {}, aside);
  if (extensions.has("emoji")) text = replaceUnicodeNames(replaceIcons(text, warn));
  if (extensions.has("attr_list")) text = respellAttributeLists(text);
  if ([...extensions.keys()].some((name) => name.startsWith("blocks."))) text = slashBlocksAsDirectives(text, aside);
  return aside.restore(replaceInlineSyntax(text.replace(TAG_OR_URL, keep), extensions));
}
