import {
  Content,
  decodeText,
  defineSectionType,
  type Prose,
  rawHtml,
  readHtml,
  type Schema,
  type SectionContext,
  type SectionTypeFiles,
  SiteError,
} from "@kitchensink/core";
import { renderTemplate } from "./render.ts";
import { loadTemplate, type Template } from "./template.ts";

type Attributes = Readonly<Record<string, unknown>>;

const COMPONENT_FILE = /^([a-z][\w-]*)\.mustache$/i;

/** A component declares nothing, so it takes any attributes. An empty body has none. */
const anyAttributes: Schema<Attributes> = {
  "~standard": {
    version: 1,
    vendor: "kitchensink",
    validate: (value) =>
      typeof (value ?? {}) === "object" && !Array.isArray(value)
        ? { value: (value ?? {}) as Attributes }
        : { issues: [{ message: "expected names with their values" }] },
  },
};

const markupOf = (prose: Prose | undefined): string => (prose ? readHtml(prose.html) : "");

/** `data.people.ada` is `data/people/ada.yaml`. Each file is a function, so it is read only if a tag names it. */
async function dataFiles(context: SectionContext): Promise<object> {
  const data = await context.data();
  const root: Record<string, unknown> = Object.create(null);
  for (const name of data.names()) {
    const folders = name.split("/");
    const file = folders.pop() ?? "";
    let holder = root;
    for (const folder of folders) {
      if (typeof holder[folder] !== "object") holder[folder] = Object.create(null);
      holder = holder[folder] as Record<string, unknown>;
    }
    holder[file] = async () => data.read(name);
  }
  return root;
}

/** An article reads each component once, however often it uses it. */
function templateOf(source: string, context: SectionContext): Template {
  const templates = context.memo(templateOf, () => new Map<string, Template>());
  const known = templates.get(source);
  if (known) return known;
  const bytes = context.readFile(source);
  if (!bytes) throw new SiteError(`the component ${source} cannot be read`, { hint: "make it a file" });
  const template = loadTemplate({ text: decodeText(bytes).text, file: source, line: 1 }, context);
  templates.set(source, template);
  return template;
}

async function drawComponent(source: string, attributes: Attributes, context: SectionContext): Promise<string> {
  const { title, author, lang } = context.settings;
  const surroundings = {
    label: async () => markupOf(context.label),
    content: async () => markupOf(context.content),
    data: () => context.memo(dataFiles, () => dataFiles(context)),
    site: { title, author, lang },
  };
  const { text, warnings } = await renderTemplate(templateOf(source, context), [attributes, surroundings], "html");
  for (const { message, hint, location } of warnings) {
    context.warn(`${message}, at ${location?.file}:${location?.line}`, { hint });
  }
  return text.trim();
}

/** `_components/NAME.mustache` defines the directive `::NAME`, and the section `=ext:NAME.yaml`. */
export const componentFiles: SectionTypeFiles = {
  folder: "_components",
  define(path, source) {
    const key = COMPONENT_FILE.exec(path)?.[1]?.toLowerCase();
    if (!key) return undefined;
    return defineSectionType<string, Attributes>({
      key,
      schema: anyAttributes,
      render: async (attributes, context) => Content({ of: rawHtml(await drawComponent(source, attributes, context)) }),
    });
  },
};
