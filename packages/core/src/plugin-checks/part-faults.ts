// The definitions inside a layout or an extension: its section types, formats, renderers and the like.
import { SLOT_NAMES } from "../content/flow.ts";
import { isFormerProseBody } from "../deprecated/prose-body.ts";
import {
  FILE_TYPE_MEMBERS,
  FINISH_STEP_MEMBERS,
  FORMAT_MEMBERS,
  SECTION_TYPE_MEMBERS,
  TAXONOMY_MEMBERS,
} from "../plugins/members.ts";
import { isRenderer } from "../targets/renderer.ts";
import {
  type Definition,
  isDefinition,
  memberFaults,
  type PluginFault,
  type Shape,
  suggestName,
} from "./member-faults.ts";

type Check = (subject: string, part: Definition) => PluginFault[];

/** For each kind of format, the function that it must have. */
const FORMAT_KINDS: Readonly<Record<string, readonly string[]>> = {
  preprocessor: ["expand"],
  data: ["parse"],
  prose: ["render"],
  text: [],
};

function choiceFaults(subject: string, what: string, values: unknown, known: readonly string[]): PluginFault[] {
  return [values]
    .flat()
    .filter((value): value is string => typeof value === "string" && !known.includes(value))
    .map((value) => ({
      severity: "warning",
      message: `${subject} has an unknown ${what} "${value}"`,
      hint: suggestName(value, known),
      word: value,
    }));
}

export function schemaFaults(subject: string, name: string, schema: unknown): PluginFault[] {
  if (schema === undefined || schema === null || "~standard" in Object(schema)) return [];
  const hint = "give a Standard Schema, such as v.object({ … }) from valibot, or one of zod or arktype";
  return [{ severity: "error", message: `"${name}" of ${subject} is no schema`, hint, word: name }];
}

const sectionTypeFaults: Check = (subject, type) => [
  ...memberFaults(subject, type, { members: SECTION_TYPE_MEMBERS, required: ["key"] }),
  ...schemaFaults(subject, "schema", type.schema),
  ...choiceFaults(subject, "slot", type.slot, SLOT_NAMES),
  ...(isFormerProseBody(String(type.body))
    ? []
    : choiceFaults(subject, "body", type.body, ["prose", "text", "ignored"])),
  ...choiceFaults(subject, "namespace", type.namespaces, ["base", "generator", "ext"]),
];

const formatFaults: Check = (subject, format) => {
  const required = ["name", "kind", ...(FORMAT_KINDS[String(format.kind)] ?? [])];
  return [
    ...memberFaults(subject, format, { members: FORMAT_MEMBERS, required }),
    ...choiceFaults(subject, "kind", format.kind, Object.keys(FORMAT_KINDS)),
  ];
};

function shaped(members: Shape["members"], ...required: string[]): Check {
  return (subject, part) => memberFaults(subject, part, { members, required });
}

/** For each list of definitions: what one is called, and its check. A syntax rule's members are its format's affair. */
const PARTS: Readonly<Record<string, readonly [noun: string, check: Check]>> = {
  sectionTypes: ["section type", sectionTypeFaults],
  extraSectionTypes: ["section type", sectionTypeFaults],
  formats: ["format", formatFaults],
  syntax: ["syntax rule", () => []],
  fileTypes: ["file type", shaped(FILE_TYPE_MEMBERS, "name", "matches")],
  finishSteps: ["finishing step", shaped(FINISH_STEP_MEMBERS, "name", "prefix", "reads")],
  taxonomies: ["taxonomy", shaped(TAXONOMY_MEMBERS, "name", "termsOf")],
};

export function itemsOf(list: unknown): readonly unknown[] {
  return Array.isArray(list) ? list : [];
}

export function wrongItem(subject: string, list: string, index: number, hint: string): PluginFault {
  return {
    severity: "error",
    message: `item ${index + 1} of "${list}" of ${subject} cannot be used`,
    hint,
    word: list,
  };
}

/** The faults of each definition in the lists of a plugin. `members` are those that its kind of plugin has. */
export function partFaults(subject: string, plugin: Definition, members: object): PluginFault[] {
  const ofParts = Object.entries(PARTS).flatMap(([list, [noun, check]]) =>
    itemsOf(list in members && plugin[list]).flatMap((part, index) =>
      isDefinition(part)
        ? check(`the ${noun} "${part.key ?? part.name ?? index + 1}"`, part)
        : wrongItem(subject, list, index, `give a ${noun}; this is ${typeof part}`),
    ),
  );
  const ofRenderers = itemsOf(plugin.renderers).flatMap((renderer, index) =>
    isRenderer(renderer) ? [] : wrongItem(subject, "renderers", index, "make it with defineRenderer"),
  );
  return [...ofParts, ...ofRenderers];
}
