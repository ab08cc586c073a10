import { pageReference } from "../../body/source-links.ts";
import { codeBlock } from "../../body/template-tags.ts";
import { valueAt } from "../../metadata/read-data.ts";
import { HUGO_SYNTAX } from "../../shortcodes/parse.ts";
import { type Translation, type Translations, translateShortcodes } from "../../shortcodes/translate.ts";
import { asFigure, asHostedVideo, USUAL_SHORTCODES } from "../../shortcodes/usual.ts";
import type { ArticleToTranslate } from "../reader.ts";
import type { HugoSite } from "./config.ts";

const ref: Translation = ({ named, positional, article }) => {
  const target = named.path ?? positional[0];
  return target ? pageReference(String(target), article.context) : undefined;
};

/** Hugo fetches these, or embeds another host's script. A link asks nothing of that host until the reader follows it. */
const linkTo = (address: string): string => `<${encodeURI(address)}>`;

const post: Translation = ({ named, positional }) => {
  const user = named.user ?? (positional.length > 1 ? positional[0] : "i");
  return linkTo(`https://x.com/${user}/status/${named.id ?? positional.at(-1)}`);
};

function builtIn({ config }: HugoSite): Translations {
  return {
    ...{ ref, relref: ref, figure: asFigure, youtube: asHostedVideo, vimeo: asHostedVideo },
    ...{ x: post, tweet: post, twitter: post },
    comment: () => "",
    details: ({ named: { summary = "Details", open, name }, inner = "" }) => ({
      key: "details",
      label: String(summary),
      attributes: { open: String(open) === "true" || undefined, name },
      content: `${inner}\n`,
    }),
    gist: ({ positional: [user, id] }) => linkTo(`https://gist.github.com/${user}/${id}`),
    instagram: ({ named, positional }) => linkTo(`https://www.instagram.com/p/${named.id ?? positional[0]}/`),
    highlight({ positional: [language = "", options], inner, before, article: { format } }) {
      if (/hl_inline=true/i.test(String(options))) return `\`\` ${inner} \`\``;
      const info =
        options && format !== "html"
          ? `${language} {${String(options).replace(/hl_lines=([\d -]+)/, 'hl_lines="$1"')}}`
          : language;
      return inner && codeBlock(inner, String(info), before, format);
    },
    param({ positional, article: { page } }) {
      const key = String(positional[0]).toLowerCase();
      return (
        valueAt(page.keys.all, `params.${key}`) ??
        valueAt(page.keys.all, key) ??
        valueAt(config, `params.${key}`)
      )?.toString();
    },
  };
}

const BLOCK_ATTRIBUTES = /^(`{3,}|~{3,})[\s\S]*?^\1|^\{(?=[.#][\w-][^{}\n]*\}$|\w+="[^{}\n]*\}$)/gm;

export async function translate(body: string, article: ArticleToTranslate, site: HugoSite): Promise<string> {
  // Goldmark's `{.class}` under a block is Kramdown's `{:.class}`.
  const hasAttributes = valueAt(site.config, "markup.goldmark.parser.attribute.block") === true;
  const translated = /\{\{[<%]/.test(body)
    ? await translateShortcodes(body, article, { syntax: HUGO_SYNTAX, builtIn: builtIn(site), usual: USUAL_SHORTCODES })
    : body;
  return hasAttributes ? translated.replace(BLOCK_ATTRIBUTES, (found, fence) => (fence ? found : "{:")) : translated;
}
