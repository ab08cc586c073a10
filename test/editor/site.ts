/** A section type whose schema is of no library: it follows Standard Schema and Standard JSON Schema by itself. */
const RECIPE = `
import { defineExtension, defineSectionType } from "@kitchensink/core";
console.log("a plugin may print");
const jsonSchema = {
  type: "object",
  description: "A dish",
  required: ["serves"],
  properties: {
    heat: { $ref: "#/definitions/heat" },
    serves: { type: "number", description: "How many people it feeds" },
    vegan: { type: "boolean", default: false },
    steps: { type: "array", items: { type: "object", properties: { minutes: { type: "number" }, how: { enum: ["boil", "fry"] } } } },
  },
  definitions: { heat: { anyOf: [{ const: "mild" }, { const: "very hot" }], description: "How spicy it is" } },
};
const schema = {
  "~standard": {
    version: 1,
    vendor: "by-hand",
    validate: (value) => (typeof value?.serves === "number" ? { value } : { issues: [{ message: "not a number", path: ["serves"] }] }),
    jsonSchema: { input: () => jsonSchema, output: () => jsonSchema },
  },
};
export default defineExtension({ name: "recipe", apiVersion: 1, sectionTypes: [defineSectionType({ key: "recipe", schema, render: ({ serves }) => String(serves) })] });
`;

export const MAIN = "=base:main-content.cmark\n";

/** The facts of a long article are kept apart from its record. */
const LONG = Array.from({ length: 20 }, (_, n) => `\n### Variation number ${n}\n`).join("");

export const SITE = {
  "kitchen-sink.json": JSON.stringify({ publishURL: "https://example.org/", extensions: ["./recipe.js"] }),
  "recipe.js": RECIPE,
  "soup.md": `---\ntitle: Leek soup\ntags: [Cooking, Winter food]\nimage: pics/pot.svg\n---\n\nWarm.\n\n## Method\n\n## Method\n\n![A pot](pics/pot.svg) [Cooking](topics/Cooking.html)\n${LONG}`,
  "pics/pot.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  "notes/menu.cmark": `=base:topic.json\n{ "topics": ["Cooking"] }\n${MAIN}[Soup](../soup.md#method-1), [again](/soup.html), [more][more], [[soup]], [bare](/soup)\n\n\`[code](../soup.md)\`\n\n[more]: https://example.org/soup.html\n\n::person{name=Ada}\n`,
  "secret.md": "---\ndraft: true\n---\nNot yet.\n",
  "_components/person.mustache": "<b>{{name}}</b>",
  LICENSE: "Free.",
  "footer.mustache": "Bye.",
  "shop.cmark": "=base:main-content.mustache\n{{> footer}}\n",
  "price.dhall": "let unused = 0\n\nin  { euros = 3 }\n",
};
