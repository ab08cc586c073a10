import { BASE_URL, FEED_ENTRIES, page } from "./page.ts";

const each = (collection: string, alias: string, permalink: string): string =>
  `---\npagination: { data: collections.${collection}, size: 1, alias: ${alias} }\npermalink: "${permalink}"\neleventyExcludeFromCollections: true\n---\n`;

const once = (permalink: string): string =>
  `---\npermalink: "${permalink}"\neleventyExcludeFromCollections: true\n---\n`;

const eleventyListing = (posts: string): string =>
  page(
    "Posts",
    "",
    `{% for p in ${posts} %}<div><span>{{ p.date.toUTCString() }}</span><a href="{{ p.url }}">{{ p.data.title }}</a>{{ p.data.summary }}</div>{% endfor %}`,
  );

const eleventyFeed = (posts: string): string =>
  `<feed xmlns="http://www.w3.org/2005/Atom">{% for p in ${posts}.slice(0, ${FEED_ENTRIES}) %}` +
  `<entry><id>{{ p.url }}</id><title>{{ p.data.title }}</title><content type="html">{{ p.content }}</content></entry>{% endfor %}</feed>`;

export const ELEVENTY_FILES: Readonly<Record<string, string>> = {
  "eleventy.config.mjs": `import highlight from "@11ty/eleventy-plugin-syntaxhighlight";
export default function (config) {
  config.addPlugin(highlight);
  config.amendLibrary("md", (md) => md.set({ typographer: true }));
  config.addFilter("plain", (html) => html.replace(/<[^>]+>/g, ""));
  config.addCollection("posts", (api) => api.getFilteredByGlob("posts/*.md").reverse());
  config.addCollection("topics", (api) => {
    const groups = new Map();
    for (const post of api.getFilteredByGlob("posts/*.md").reverse())
      for (const name of post.data.topics) (groups.get(name) ?? groups.set(name, []).get(name)).push(post);
    return [...groups].map(([name, posts]) => ({ name, posts }));
  });
  return { markdownTemplateEngine: false };
}
`,
  "posts/posts.11tydata.mjs": `export default { layout: "post.njk", permalink: (data) => \`/\${data.page.fileSlug}.html\` };\n`,
  "_includes/post.njk": page(
    "{{ title }}",
    "{{ summary }}",
    `<p>{{ page.date.toUTCString() }}, {{ content | plain | wordcount }} words</p>` +
      `{% for t in topics %}<a href="/topics/{{ t }}.html">{{ t }}</a>{% endfor %}{{ content | safe }}`,
  ),
  "index.njk": once("/index.html") + eleventyListing("collections.posts"),
  "atom.njk": once("/atom.xml") + eleventyFeed("collections.posts"),
  "sitemap.njk": `${once("/sitemap.txt")}{% for p in collections.posts %}${BASE_URL}{{ p.url }}\n{% endfor %}`,
  "topic.njk": each("topics", "topic", "/topics/{{ topic.name }}.html") + eleventyListing("topic.posts"),
  "topic-feed.njk": each("topics", "topic", "/topics/{{ topic.name }}.atom") + eleventyFeed("topic.posts"),
  "text.njk": `${each("posts", "p", "/text/{{ p.fileSlug }}.text")}{{ p.content | plain | safe }}`,
  "json.njk":
    each("posts", "p", "/json/{{ p.fileSlug }}.json") +
    `{{ { title: p.data.title, words: p.content | plain | wordcount } | dump | safe }}`,
};
