import { readText } from "@kitchensink/core";
import { captionOf, figure } from "./figure.ts";
import type { Translation, Translations } from "./translate.ts";

export const asFigure: Translation = async ({ named, positional, article }) => {
  const src = named.src ?? named.path ?? named.url ?? positional[0];
  if (!src) return undefined;
  const written = captionOf(named);
  const prose = written ? await article.context.prose(written, { inline: true, plain: true }) : undefined;
  const caption = {
    html: prose ? readText(prose.html.$html).trim().replace(/\n\s*/g, " ") : "",
    text: prose?.text.trim() ?? "",
  };
  return figure({ ...named, src, alt: named.alt ?? positional[1] }, caption);
};

export const asHostedVideo: Translation = ({ name, named, positional }) => {
  const id = named.id ?? positional[0];
  const start = Number(named.start) || undefined;
  return id
    ? { key: "video", attributes: { [name]: String(id).replace(/[?&].*/, ""), title: named.title, start } }
    : undefined;
};

const asCallout: Translation = ({ name, named, positional: [first, second], inner }) => {
  const type = String(named.type ?? named.style ?? first ?? name).toLowerCase();
  const isKind = /^(?:note|info|tip|hint|success|important|example|question|warning|caution|danger|error)$/.test(type);
  const attributes = { type: isKind ? type : "note", title: (named.title ?? second)?.toString() };
  return inner === undefined ? undefined : { key: "aside", attributes, content: `${inner}\n` };
};

const asVideoFile: Translation = ({ named, positional }) => {
  const src = named.src ?? positional[0];
  return src ? { key: "video", label: (named.caption ?? named.title)?.toString(), attributes: { src } } : undefined;
};

const unwrapped: Translation = ({ inner }) => inner;

/** Shortcodes that no generator has, but that site after site defines under the same name. */
export const USUAL_SHORTCODES: Translations = {
  ...{ img: asFigure, image: asFigure, picture: asFigure, figure: asFigure },
  ...{ youtube: asHostedVideo, vimeo: asHostedVideo, video: asVideoFile },
  ...{ admonition: asCallout, alert: asCallout, callout: asCallout, hint: asCallout, notice: asCallout },
  ...{ note: asCallout, tip: asCallout, warning: asCallout },
  ...{ gallery: unwrapped, center: unwrapped, rawhtml: unwrapped, html: unwrapped },
  mermaid: ({ inner }) => inner && `\`\`\`mermaid\n${inner.trim()}\n\`\`\``,
  baseurl: ({ article }) => article.context.settings.publishURL ?? "/",
  // The layout draws the table of contents.
  toc: () => "",
};
