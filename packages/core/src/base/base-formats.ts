import type { ParsedProse } from "../content/parsed-prose.ts";
import { WordCounter } from "../content/word-counter.ts";
import type { BodyScan } from "../editing/body-scan.ts";
import { htmlToText, scanTags } from "../html/scan-html.ts";
import { loadRecordsParser } from "../input/csv.ts";
import { readJson } from "../input/json.ts";
import { loadYamlParser, readYaml } from "../input/yaml.ts";
import type { Format } from "../plugins/format.ts";

function describeHtml(html: string): ParsedProse {
  const text = htmlToText(html);
  const wordCount = new WordCounter().add(text).words;
  const tags = scanTags(html).map(({ name, attributes }) => ({
    name,
    values: new Map(attributes.map((attribute) => [attribute.name, attribute.value])),
  }));
  const having = (tag: string, attribute: string) =>
    tags.filter(({ name, values }) => name === tag && values.has(attribute));
  const links = having("a", "href").map(({ values }) => ({ url: values.get("href") ?? "", text: "" }));
  const images = having("img", "src").map(({ values }) => ({
    url: values.get("src") ?? "",
    alt: values.get("alt") ?? "",
  }));
  return {
    html,
    text,
    facts: { links, images, wordCount, outline: [wordCount, ...images.map(() => "image" as const)] },
  };
}

function lazyScan(name: "scanJson" | "scanYaml" | "scanHtml"): (body: string) => Promise<BodyScan> {
  return async (body) => (await import("./base-scans.ts"))[name](body);
}

export const baseFormats: readonly Format[] = [
  {
    name: "json",
    kind: "data",
    parse: readJson,
    scan: lazyScan("scanJson"),
    dataFiles: { loadParser: () => readJson },
  },
  {
    name: "yaml",
    kind: "data",
    parse: readYaml,
    scan: lazyScan("scanYaml"),
    dataFiles: { loadParser: loadYamlParser },
  },
  { name: "yml", kind: "data", parse: readYaml, scan: lazyScan("scanYaml"), dataFiles: { loadParser: loadYamlParser } },
  { name: "html", kind: "prose", render: describeHtml, scan: lazyScan("scanHtml") },
  { name: "css", kind: "text" },
  { name: "csv", kind: "text", dataFiles: { loadParser: loadRecordsParser } },
  { name: "text", kind: "text" },
  { name: "txt", kind: "text" },
];
