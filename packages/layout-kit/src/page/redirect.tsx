import { absoluteUrl, defineRenderer, type Renderer, settings, url } from "@kitchensink/core";

interface RedirectProps {
  /** The destination that the reader is sent to. */
  readonly to: string;
  readonly title: string;
}

/** A `refresh` drops the anchor that the reader came with, and this passes it on. */
const KEEP_ANCHOR = "var a=document.links[0];if(!a.hash)a.hash=location.hash;location.replace(a.href)";

/** A page that only leads to another. */
export const Redirect: Renderer<RedirectProps> = defineRenderer("redirect", ({ to, title }: RedirectProps) => (
  <html lang={settings().lang}>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      <link rel="canonical" href={absoluteUrl(to)} />
      <meta http-equiv="refresh" content={`0; url=${url(to)}`} />
    </head>
    <body>
      <a href={url(to)}>{title}</a>
      <script dangerouslySetInnerHTML={{ __html: KEEP_ANCHOR }} />
    </body>
  </html>
));
