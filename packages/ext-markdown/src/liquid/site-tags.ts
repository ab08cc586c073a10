import { readText } from "@kitchensink/core";
import { type Context, type Liquid, Tag, type TagToken, type Template, type TopLevelToken } from "liquidjs";
import { linkToFile, linkToPost } from "../body/source-links.ts";
import { codeBlock } from "../body/template-tags.ts";
import type { ArticleToTranslate } from "../readers/reader.ts";

/** The base path is added to every link from the root, and feeds make links absolute. */
function fromRoot(path: unknown): string {
  return /^(?:@?\/|[a-z]+:)/i.test(String(path ?? "")) ? String(path) : `/${path ?? ""}`;
}

function gistLink(written: string): string {
  const address = `https://gist.github.com/${written.split(/\s/)[0]}`;
  return `<a href="${encodeURI(address)}">${encodeURI(address)}</a>`;
}

/** The tags and filters that Jekyll, its usual plugins and Eleventy add to Liquid. */
export function addSiteTags(
  engine: Liquid,
  { context, format }: ArticleToTranslate,
  readBeside: (file: string) => string,
): void {
  /** A tag whose argument is text, which may hold `{{ outputs }}`. */
  function addTag(name: string, draw: (argument: string, scope: Context) => string | Promise<string>): void {
    engine.tags[name] = class extends Tag {
      async render(scope: Context): Promise<string> {
        return draw((await engine.parseAndRender(this.token.args, scope)).trim(), scope);
      }
    };
  }
  addTag("link", (file) => linkToFile(file.replace(/^["']?\/?|["']$/g, "")));
  addTag("post_url", (name) => linkToPost(name.replace(/^\//, ""), context));
  addTag("gist", gistLink);
  addTag("include_relative", (file, scope) => engine.parseAndRender(readBeside(file.replace(/\s.*/s, "")), scope));
  // The layout writes what these put in the head.
  for (const name of ["seo", "feed_meta"]) addTag(name, () => "");
  engine.tags.include_cached = engine.tags.include as Liquid["tags"][string];

  engine.tags.highlight = class extends Tag {
    readonly #inner: Template[];

    constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid) {
      super(token, rest, liquid);
      const end = rest.findIndex((later) => (later as TagToken).name === "endhighlight");
      if (end < 0) throw new Error("{% highlight %} has no {% endhighlight %}");
      this.#inner = engine.parser.parseTokens(rest.splice(0, end + 1).slice(0, -1));
    }

    async render(scope: Context): Promise<string> {
      const { args, input, begin } = this.token;
      const before = input.slice(input.lastIndexOf("\n", begin) + 1, begin);
      const language = /^["']?([^\s"',]*)/.exec(args.trim())?.[1] ?? "";
      return `${codeBlock(await engine.render(this.#inner, scope), language, before, format)}\n`;
    }
  };

  for (const name of ["relative_url", "absolute_url", "url", "htmlBaseUrl"]) engine.registerFilter(name, fromRoot);
  // Nunjucks needs `safe`, and punctuation is typeset later.
  for (const name of ["safe", "smartify"]) engine.registerFilter(name, (value: unknown) => value);
  engine.registerFilter("slug", engine.filters.slugify as Liquid["filters"][string]);
  engine.registerFilter("markdownify", async (text: unknown) => {
    return readText((await context.prose(String(text ?? ""), { plain: true })).html.$html);
  });
}
