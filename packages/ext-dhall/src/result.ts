import { nearest, parseHeader, type Section, SiteError, writeJson } from "@kitchensink/core";

type Made = Omit<Section, "line">;

const TEXT_FORMATS = ["cmark", "html", "css", "csv", "text"];
const FORMATS = [...TEXT_FORMATS, "json", "sections"];

const fieldsOf = (value: unknown): Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};

/** `Text` as it is, or `List Text` as one line each. */
export function textOf(contents: unknown): string | undefined {
  if (typeof contents === "string") return contents;
  const isLines = Array.isArray(contents) && contents.every((line) => typeof line === "string");
  return isLines ? contents.map((line) => `${line}\n`).join("") : undefined;
}

function asJson(data: unknown, section: Section): Made {
  return { ...section, format: "json", body: `${writeJson(data)}\n`, generated: true };
}

/** The sections that take the place of `section`, whose Dhall evaluated to `result`. */
export function sectionsOf(result: unknown, section: Section): Made[] {
  // A value has no place of its own, but the name of its field most often stands in the text.
  const fault = (message: string, hint: string, field: string): SiteError => {
    const offset = [...section.body.matchAll(new RegExp(`\\b${field}\\s*=`, "g"))].at(-1)?.index;
    return new SiteError(message, {
      hint,
      offset: offset ?? section.body.search(/\S/),
      length: offset ? field.length : 1,
    });
  };
  const { contents, format } = fieldsOf(result);
  const isData = typeof result === "object" && result !== null && textOf(result) === undefined;
  if (isData && format === undefined && contents === undefined) return [asJson(result, section)];
  if (typeof format !== "string" || contents === undefined) {
    const example = '{ contents = [ "Some *words*." ], format = "cmark" }';
    throw fault('a Dhall section gives a record with "contents" and "format"', `write it as ${example}`, "format");
  }
  if (!FORMATS.includes(format)) {
    const meant = nearest(format, FORMATS);
    const hint = meant ? `did you mean "${meant}"?` : `use one of ${FORMATS.join(", ")}`;
    throw fault(`a Dhall section cannot give the format "${format}"`, hint, "format");
  }
  if (format === "json") return [asJson(contents, section)];
  if (format !== "sections") {
    const body = textOf(contents);
    if (body !== undefined) return [{ ...section, format, body, generated: true }];
    throw fault(`the contents of "${format}" must be Text or List Text`, 'for data, use format = "json"', "contents");
  }
  return (Array.isArray(contents) ? contents : [undefined]).map((item) => {
    const { header: written, body: given } = fieldsOf(item);
    const body = textOf(given);
    if (typeof written !== "string" || body === undefined) {
      const message = 'the contents of "sections" must be List { header : Text, body : Text }';
      throw fault(message, 'write an item as { header = "=base:main-content.cmark", body = "Words." }', "contents");
    }
    const header = parseHeader(written.trim().replace(/^=?/, "="));
    if (header) return { ...header, body, generated: true };
    throw fault(`"${written}" is not a section header`, 'write it as "=base:main-content.cmark"', "header");
  });
}
