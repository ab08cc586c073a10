import { posix } from "node:path";
import { LIMITS, SiteError } from "@kitchensink/core";
import { Liquid, type LiquidOptions } from "liquidjs";
import type { Data } from "../metadata/read-data.ts";
import type { ArticleToTranslate } from "../readers/reader.ts";
import type { SiteFolder } from "../readers/site-folder.ts";
import { addSiteTags } from "./site-tags.ts";
import { keepUnknownTags } from "./unknown-names.ts";

/** How one generator runs Liquid. */
export interface LiquidDialect {
  readonly folder: SiteFolder;
  /** The folder of includes, from the site's. It ends in `/`. */
  readonly includes: string;
  readonly options: LiquidOptions;
  /** The variables. `used` gives the names that the article itself reads. */
  scope(used: () => readonly string[]): Promise<Data>;
}

const MAX_INCLUDES = 10_000;
const MAX_SECONDS = 20;
const USES_CLOCK_OR_CHANCE = /["'](?:now|today)["']\s*\|\s*date|\|\s*sample\b/;

function createEngine({ folder, includes, options }: LiquidDialect, article: ArticleToTranslate): Liquid {
  const { context } = article;
  let count = 0;
  function readInclude(file: string): string {
    if (++count > MAX_INCLUDES) throw new RangeError(`limit exceeded: more than ${MAX_INCLUDES} includes`);
    const text = folder.text(file) ?? "";
    if (USES_CLOCK_OR_CHANCE.test(text)) context.volatile();
    return keepUnknownTags(text, engine, article, folder.path + file);
  }
  const exists = (file: string): boolean => folder.text(file) !== undefined;
  const engine: Liquid = new Liquid({
    root: includes,
    relativeReference: false,
    locale: "en-US",
    timezoneOffset: 0,
    renderLimit: MAX_SECONDS * 1000,
    memoryLimit: 4 * LIMITS.articleBytes,
    fs: {
      // No name leads out of the folder, however many `..` it has.
      resolve: (root, file, ending) => root + posix.join("/", posix.extname(file) ? file : file + ending).slice(1),
      ...{ exists: async (file) => exists(file), existsSync: exists },
      ...{ readFile: async (file) => readInclude(file), readFileSync: readInclude },
    },
    ...options,
  });
  const here = posix.dirname(context.source.slice(folder.path.length));
  addSiteTags(engine, article, (file) => {
    const path = posix.join(here, posix.join("/", file));
    if (!exists(path)) throw new Error(`there is no file ${path} to include`);
    return readInclude(path);
  });
  return engine;
}

/** An article's body after Liquid. It is `undefined`, with a warning, where the template is at fault. */
export async function runLiquid(
  body: string,
  article: ArticleToTranslate,
  dialect: LiquidDialect,
): Promise<string | undefined> {
  const { context, bodyStart } = article;
  if (USES_CLOCK_OR_CHANCE.test(body)) context.volatile();
  const engine = createEngine(dialect, article);
  const source = keepUnknownTags(body, engine, article);
  try {
    const template = engine.parse(source);
    const globals = await dialect.scope(() => engine.globalVariablesSync(template, { partials: false }));
    return await engine.render(template, {}, { globals });
  } catch (error) {
    const { token, originalError = error } = error as {
      token?: { begin: number; input: string };
      originalError?: unknown;
    };
    if (originalError instanceof SiteError) throw originalError;
    const line = token?.input === source ? source.slice(0, token.begin).split("\n").length - 1 : 0;
    const offset = bodyStart + body.split("\n", line).reduce((sum, text) => sum + text.length + 1, 0);
    const cause = (originalError as Error).message.replace(/, (?:file|line):.*|^ENOENT: /gs, "");
    if (/limit exceeded|call stack/.test(cause)) {
      const limits = `${MAX_SECONDS} s, ${MAX_INCLUDES} includes or ${(4 * LIMITS.articleBytes) / 2 ** 20} MiB`;
      throw new SiteError(`this Liquid passes the limit of ${limits}`, {
        hint: "look for a loop that does not end",
        offset,
      });
    }
    const hint = "correct it, or put it between {% raw %} and {% endraw %}";
    context.warn(`this page's Liquid cannot be run, so its tags stay as text: ${cause}`, { hint, offset });
    return undefined;
  }
}
