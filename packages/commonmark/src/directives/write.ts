import { writeJson } from "@kitchensink/core";
import { endOfLabel } from "./brackets.ts";
import { KEY } from "./read-opening.ts";

/** What `writeDirective` makes a directive of. */
export interface DirectiveToWrite {
  /** The key of a section type. */
  readonly key: string;
  /** One line of CommonMark. */
  readonly label?: string | undefined;
  /** Text stays text. Numbers, booleans, lists and records keep their kind. `null` and `undefined` are left out. */
  readonly attributes?: Readonly<Record<string, unknown>> | undefined;
  /** The CommonMark inside it, which makes it a container. It may hold other directives. */
  readonly content?: string | undefined;
  /** Whether it stands inside a line. Such a directive has no `content`. */
  readonly inline?: boolean | undefined;
}

const WHOLE_KEY = new RegExp(`^${KEY}$`);
const ATTRIBUTE_NAME = /^[a-zA-Z_][\w:.-]*$/;
/** Besides what would end the value: what would end a table's cell, or pair with a backtick before it. */
const UNSAFE_IN_TEXT = /["&|`\r\n]/g;
const UNSAFE_IN_JSON = /[|`]/g;
const CODE_FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})(.*)$/gm;

function writeValue(value: unknown): string {
  if (typeof value === "string") return `"${value.replace(UNSAFE_IN_TEXT, (found) => `&#${found.charCodeAt(0)};`)}"`;
  if (typeof value !== "object") return String(value);
  return writeJson(value).replace(UNSAFE_IN_JSON, (found) => `\\u00${found.charCodeAt(0).toString(16)}`);
}

function writeAttributes(attributes: DirectiveToWrite["attributes"] = {}): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  const wrong = given.find(([name]) => !ATTRIBUTE_NAME.test(name));
  if (wrong) throw new RangeError(`"${wrong[0]}" cannot be the name of a directive's attribute`);
  return given.length > 0 ? `{${given.map(([name, value]) => `${name}=${writeValue(value)}`).join(" ")}}` : "";
}

/** A label whose brackets or backticks do not pair up gets them escaped. */
function writeLabel(label: string): string {
  const line = label.replace(/[ \t]*[\r\n]\s*/g, " ");
  const hasStrayBacktick = line.replace(/\\.|(?<!`)(`{1,8})(?!`).{1,500}?(?<!`)\1(?!`)/g, "").includes("`");
  if (!hasStrayBacktick && endOfLabel(`[${line}]`, 0) === line.length + 2) return `[${line}]`;
  return `[${line.replace(/\\.|[[\]`\\]/g, (found) => (found.length > 1 ? found : `\\${found}`))}]`;
}

/** A code block that is left open would take in the container's closing line. */
function closeCode(content: string): string {
  let open: string | undefined;
  for (const [, fence = "", rest = ""] of content.matchAll(CODE_FENCE)) {
    if (!open) open = fence;
    else if (fence.startsWith(open) && rest.trim() === "") open = undefined;
  }
  return open ? `${content}\n${open}` : content;
}

/**
 * Writes a directive that reads back as it was given, whatever its values and its prose hold. It is for extensions that
 * translate shortcodes, includes or MDX tags. A container takes one line before its content and one after it.
 *
 * @example
 * writeDirective({ key: "tab", label: "npm", attributes: { icon: "box" }, content: "npm install" });
 * // :::tab[npm]{icon="box"}
 * // npm install
 * // :::
 */
export function writeDirective({ key, label = "", attributes, content, inline }: DirectiveToWrite): string {
  if (!WHOLE_KEY.test(key)) throw new RangeError(`"${key}" cannot be the key of a directive`);
  if (inline && content !== undefined) throw new RangeError("an inline directive has a label, and no content");
  // Even empty, the braces keep an inline one from being a link's text, and the brackets a container from being a div.
  if (inline) return `:${key}${label && writeLabel(label)}${writeAttributes(attributes) || "{}"}`;
  if (content === undefined) return `::${key}${label && writeLabel(label)}${writeAttributes(attributes)}`;
  const longest = (content.match(/:{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const colons = ":".repeat(longest + 1);
  const inner = closeCode(content.replace(/\n$/, ""));
  return `${colons}${key}${writeLabel(label)}${writeAttributes(attributes)}\n${inner && `${inner}\n`}${colons}`;
}
