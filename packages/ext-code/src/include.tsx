import { posix } from "node:path";
import { highlight } from "@kitchensink/commonmark";
import { Content, defineSectionType, type Html, rawHtml, type SectionContext, SiteError } from "@kitchensink/core";
import * as v from "valibot";
import { addOptions, hasOptions } from "./code-options.ts";
import { drawCode } from "./draw-code.ts";
import { type Included, readIncluded } from "./read-included.ts";

const schema = v.object({
  file: v.optional(v.string()),
  lines: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
  region: v.optional(v.string()),
  as: v.optional(v.picklist(["code", "prose"])),
  lang: v.optional(v.string()),
  title: v.optional(v.string()),
  showLineNumbers: v.optional(v.boolean()),
  /** Whatever else may follow the language of a code fence. */
  meta: v.optional(v.string(), ""),
});

const PROSE_FILE = /\.(?:md|markdown|cmark)$/i;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=[\w"'#-]+[ \t]*[:=])[\s\S]*?\n\1[ \t]*(?:\n|$)/;
/** Files that each include the next one twice would otherwise take exponential time. */
const MAX_NESTED_INCLUDES = 10_000;

function asCode({ text, line, source }: Included, data: v.InferOutput<typeof schema>, context: SectionContext): Html {
  const name = posix.basename(source);
  const language = data.lang ?? name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  const firstNumber = data.showLineNumbers ? line : undefined;
  const options = addOptions({ language, title: data.title, firstNumber, marks: [] }, data.meta);
  if (!hasOptions(options)) return rawHtml(highlight(text, language));
  return rawHtml(drawCode(text, options, context, (message, hint) => context.warn(message, { hint, path: ["meta"] })));
}

async function asProse({ text, line, source }: Included, part: string, context: SectionContext): Promise<Html> {
  const nesting = context.memo(asProse, () => ({ open: [] as string[], count: 0 }));
  const identity = `${source} ${part}`;
  if (nesting.open.includes(identity)) {
    throw new SiteError(`${source} includes itself`, { hint: "move what both need into a third file" });
  }
  if (nesting.open.length > 0 && ++nesting.count > MAX_NESTED_INCLUDES) {
    throw new SiteError(`included files include more than ${MAX_NESTED_INCLUDES} others`, { hint: "include fewer" });
  }
  const body = text.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ""));
  const format = /\.html?$/i.test(source) ? "html" : undefined;
  nesting.open.push(identity);
  try {
    return (await context.prose(body, { format, plain: context.section.plain, origin: { file: source, line } })).html;
  } finally {
    nesting.open.pop();
  }
}

/** `::include[../main.rs]{lines=3-10}` shows another file, or a part of it, as code or as prose. */
export const include = defineSectionType({
  key: "include",
  description: "Another file, or a part of it, as prose or as code",
  schema,
  named: "optional",
  kept: false,
  fallback: true,
  async render(data, context) {
    const { lines, region, file = context.section.name } = data;
    if (!file) throw new SiteError("an include needs a file", { hint: "write ::include[path/to/file]" });
    const included = readIncluded({ file, lines, region, from: context.location.file }, context);
    const isProse = data.as ? data.as === "prose" : PROSE_FILE.test(file) && !data.lang;
    return (
      <Content
        of={isProse ? await asProse(included, `${region} ${lines}`, context) : asCode(included, data, context)}
      />
    );
  },
});
