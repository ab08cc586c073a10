import { escapeHtml } from "@kitchensink/core";
import type { Arguments } from "./arguments.ts";

export function captionOf(named: Arguments["named"]): string {
  return ["title", "caption", "attr"].flatMap((name) => named[name] || []).join(" ");
}

/** Hugo's `figure`. It is HTML and no directive, since writers often put it inside HTML of their own. */
export function figure(
  named: Arguments["named"],
  caption = { html: escapeHtml(captionOf(named)), text: captionOf(named) },
): string {
  const attribute = (name: string, value = named[name]): string =>
    value ? ` ${name}="${escapeHtml(String(value))}"` : "";
  const alt = escapeHtml(String(named.alt ?? caption.text));
  const image = `<img${attribute("src")} alt="${alt}"${attribute("width")}${attribute("height")}>`;
  const link = named.link ?? named.href;
  const linked = link ? `<a${attribute("href", link)}>${image}</a>` : image;
  return `<figure${attribute("class")}>${linked}${caption.html && `<figcaption>${caption.html}</figcaption>`}</figure>`;
}
