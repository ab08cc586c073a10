import { writeDirective } from "@kitchensink/commonmark";
import { escapeHtml } from "@kitchensink/core";
import type { Data } from "../../metadata/read-data.ts";

/** What stands for a component: lines of their own, or a part of a line. */
export type Written = { readonly block: string } | { readonly inline: string };

/** Gives `undefined` where a value that it needs is missing, or is not a literal. */
type Component = (props: Data, content: string) => Written | undefined;

function pick(props: Data, names: readonly string[]): Data {
  return Object.fromEntries(names.map((name) => [name, props[name]]));
}

function container(key: string, taken: readonly string[], needed: readonly string[] = []): Component {
  return (props, content) => {
    if (needed.some((name) => !props[name])) return undefined;
    // Starlight reads a title as HTML.
    const label = /<\w/.test(String(props.title)) ? String(props.title) : undefined;
    const attributes = { ...pick(props, taken), ...(label && { title: undefined }) };
    return { block: writeDirective({ key, label, attributes, content: content || undefined }) };
  };
}

function badge(props: Data): Written | undefined {
  const attributes = pick(props, ["text", "variant", "size", "class"]);
  return props.text ? { inline: writeDirective({ key: "badge", attributes, inline: true }) } : undefined;
}

export function linkButton(props: Data, label: string): { inline: string } | undefined {
  const attributes = pick(props, ["href", "variant", "icon", "iconPlacement"]);
  if (!props.href || !label) return undefined;
  return { inline: writeDirective({ key: "link-button", label, attributes, inline: true }) };
}

function code(props: Data): Written | undefined {
  if (typeof props.code !== "string") return undefined;
  const options = ["title", "mark", "ins", "del"].flatMap((name) =>
    [props[name] ?? []]
      .flat()
      .map((value) => (typeof value === "number" ? `${name}={${value}}` : `${name}=${JSON.stringify(value)}`)),
  );
  const longest = (props.code.match(/~{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marks = "~".repeat(longest + 1);
  const info = [props.lang ?? "text", ...options, props.meta ?? []].flat().join(" ");
  return { block: `${marks}${info}\n${props.code.trimEnd()}\n${marks}` };
}

/** The opening tag of an element of HTML, with those of its attributes that have a plain value. */
export function openingTag(name: string, props: Data): string {
  const attributes = Object.entries(props).flatMap(([key, value]) => {
    const known = key === "className" ? "class" : key;
    if (value === true) return ` ${known}`;
    return typeof value === "string" || typeof value === "number" ? ` ${known}="${escapeHtml(String(value))}"` : [];
  });
  return `<${name}${attributes.join("")}>`;
}

function image(props: Data): Written | undefined {
  return props.src ? { inline: openingTag("img", pick(props, ["src", "alt", "width", "height", "class"])) } : undefined;
}

/** The components of Starlight and of Astro, by name. */
export const COMPONENTS: ReadonlyMap<string, Component> = new Map<string, Component>([
  ["Aside", container("aside", ["type", "title", "icon"])],
  ["Badge", badge],
  ["Card", container("card", ["title", "icon"])],
  ["CardGrid", container("card-grid", ["stagger"])],
  ["Code", code],
  ["FileTree", container("file-tree", [])],
  ["Icon", ({ name, label }) => ({ inline: `${openingTag("span", { "data-icon": name, title: label })}</span>` })],
  ["Image", image],
  ["LinkButton", linkButton],
  ["LinkCard", container("link-card", ["title", "href", "description"], ["title", "href"])],
  ["Picture", image],
  ["Steps", container("steps", [])],
  ["TabItem", container("tab", ["label", "icon"], ["label"])],
  ["Tabs", container("tabs", ["syncKey"])],
]);
