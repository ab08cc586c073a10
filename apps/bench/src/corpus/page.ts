export const BASE_URL = "https://bench.example";
export const FEED_ENTRIES = 50;

/** The peers' frame. Each argument is in the peer's own template language. */
export function page(title: string, description: string, main: string): string {
  return (
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Bench - ${title}</title>` +
    `<meta name="description" content="${description}"><meta property="og:title" content="${title}">` +
    `<meta property="og:description" content="${description}"><link rel="alternate" href="/atom.xml"></head>` +
    `<body><nav><a href="/">home</a></nav><article><h1>${title}</h1>${main}</article></body></html>`
  );
}
