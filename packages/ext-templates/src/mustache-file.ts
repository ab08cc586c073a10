import {
  type Diagnostic,
  defineFileType,
  defineRenderer,
  encodePath,
  type FileType,
  isPage,
  type Renderer,
  type Site,
  type SiteFile,
} from "@kitchensink/core";
import { type Language, loadTemplate, type Rendering, renderTemplate, type Template } from "@kitchensink/ext-mustache";
import { templateScope } from "./scope.ts";
import { type SiteData, siteData } from "./site-data.ts";

interface MustacheFile {
  readonly template: Template;
  readonly language: Language;
  readonly vars: Readonly<Record<string, string>>;
}

type Props = MustacheFile & { readonly data: SiteData };

const NAME = /\.([^./]+)\.mustache$/i;

const LANGUAGES: readonly (readonly [Language, RegExp])[] = [
  ["html", /^html?$/i],
  ["xml", /^(?:xml|xhtml|svg|atom|rss|opml|xslt?|gpx|kml)$/i],
  ["json", /^(?:(?:geo|nd)?jsonl?|jsonld|webmanifest|m?js)$/i],
  ["css", /^css$/i],
  ["csv", /^[ct]sv$/i],
];

function fill({ template, language, vars, data }: Props): Promise<Rendering> {
  const kitchensink = templateScope(data, vars);
  // The datasets and the kitchensink object are where a Mustache section has them, too.
  return renderTemplate(template, [kitchensink, kitchensink.datasets, { kitchensink }], language);
}

export const Filled: Renderer<Props> = defineRenderer("mustache", async (props: Props) => (await fill(props)).text);

const urlOf = (path: string): string => `/${encodePath(path.slice(0, -".mustache".length))}`;

/** `NAME.EXT.mustache` becomes `/NAME.EXT`. */
export const mustacheFile: FileType<MustacheFile> = defineFileType<MustacheFile>({
  name: "mustache-template",
  matches: (path) => NAME.test(path),
  url: urlOf,
  load(file, context) {
    const extension = NAME.exec(context.path)?.[1] ?? "";
    return {
      template: loadTemplate({ text: file.text(), file: context.source, line: 1 }, context),
      language: LANGUAGES.find(([, pattern]) => pattern.test(extension))?.[0] ?? "text",
      vars: { ...context.build.vars },
    };
  },
  targets({ path, source, data }, site) {
    const destination = site.prefix + urlOf(path).slice(1);
    const summary = { kind: isPage(destination) ? "page" : "generated" };
    return [{ destination, productionRule: Filled({ ...data, data: siteData(site) }), summary, source }];
  },
});

/** A renderer has no way to warn, so a check fills the template once more. Its errors are the renderer's to tell. */
export async function unknownNames({ data }: SiteFile<MustacheFile>, site: Site): Promise<readonly Diagnostic[]> {
  return fill({ ...data, data: siteData(site) }).then(
    ({ warnings }) => warnings,
    () => [],
  );
}
