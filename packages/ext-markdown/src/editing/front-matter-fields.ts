const text = (description: string) => ({ type: "string", description });
const flag = (description: string) => ({ type: "boolean", description });
const number = (description: string) => ({ type: "number", description });
const list = (description: string) => ({ type: "array", items: { type: "string" }, description });
const topics = (description: string) => ({ ...list(description), "x-taxonomy": "topics" });

const TOPICS = {
  tags: topics("What the article is about. Each tag is a topic, with a page that lists its articles"),
  topics: topics("The same as tags"),
  categories: topics("More topics, which a permalink can also put in the URL"),
};

/** The keys of front matter that an editor offers, as a JSON Schema. Other generators' spellings are left out. */
export const FRONT_MATTER_FIELDS: Readonly<Record<string, unknown>> = {
  type: "object",
  properties: {
    title: text("The article's title. By default, its first heading or its file's name"),
    date: text("When the article was written, such as 2026-03-01"),
    updated: text("When the article last changed"),
    publishAt: text("The article is a draft until this time"),
    expiryDate: text("The article is not published after this time"),
    image: text("The picture of link previews"),
    sitemap: flag("Whether the sitemap lists the article"),
    author: text("Who wrote the article, where that is not the site's author"),
    authors: list("The authors, where there are several"),
    ...TOPICS,
    taxonomies: { type: "object", properties: TOPICS, description: "Topics, as Zola writes them" },
    description: text("What listings, feeds and link previews say of the article, as plain text"),
    summary: text("What listings and feeds say of the article, in Markdown"),
    draft: flag("A draft is published only with --drafts"),
    slug: text("The last part of the article's URL, in place of its file's name"),
    permalink: text("The article's whole URL, from the root"),
    aliases: list("Earlier URLs of the article, which then redirect to it"),
    order: number("The article's place in a sidebar or a listing: the lowest comes first"),
    translationKey: text("Articles with the same key are translations of each other, whatever their paths"),
    lang: text("The article's language, such as fr, where it is not the site's"),
  },
};
