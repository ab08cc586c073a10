import type { Severity } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/suggest.ts";
import type { MemberKind } from "../plugins/members.ts";

/** Something wrong in a plugin's definition. The host adds the plugin's name and a place. */
export interface PluginFault {
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string;
  /** The name or the value at fault, as the plugin's source is likely to spell it. */
  readonly word: string | undefined;
}

export type Definition = Readonly<Record<string, unknown>>;

/** What one kind of definition must look like. */
export interface Shape {
  readonly members: Readonly<Record<string, MemberKind>>;
  readonly required: readonly string[];
  /** For a member that belongs to another kind of definition, where to put it. */
  readonly misplaced?: (name: string) => string | undefined;
}

const KINDS: Readonly<Record<MemberKind, readonly [description: string, test: (value: unknown) => boolean]>> = {
  function: ["a function", (value) => typeof value === "function"],
  list: ["a list", Array.isArray],
  text: ["text", (value) => typeof value === "string"],
  value: ["anything", () => true],
};

export function isDefinition(value: unknown): value is Definition {
  return typeof value === "object" && value !== null;
}

/** A hint for a name that is none of `known`: the one that it misspells or is part of, or else all of them. */
export function suggestName(name: string, known: readonly string[]): string {
  const meant = known.find((each) => each.split("-").includes(name.toLowerCase())) ?? nearest(name, known);
  return meant ? `did you mean "${meant}"?` : `use one of: ${known.join(", ")}`;
}

function unknownMember(subject: string, name: string, { members, misplaced }: Shape): PluginFault {
  const meant = nearest(name, Object.keys(members));
  const hint = misplaced?.(name) ?? (meant && `did you mean "${meant}"?`);
  return {
    // A name like none of ours may be the plugin's own, which must not fail a build under --strict.
    severity: hint ? "warning" : "notice",
    message: `${subject} has an unknown member "${name}", which is ignored`,
    hint: hint ?? `start a name of your own with "_"; the members are: ${Object.keys(members).join(", ")}`,
    word: name,
  };
}

/** The members of a definition that are unknown, missing or of the wrong kind. */
export function memberFaults(subject: string, definition: Definition, shape: Shape): PluginFault[] {
  const unknown = Object.keys(definition).filter((name) => !Object.hasOwn(shape.members, name) && name[0] !== "_");
  const faults = unknown.map((name) => unknownMember(subject, name, shape));
  for (const [name, kind] of Object.entries(shape.members)) {
    const value = definition[name];
    const [description, isRight] = KINDS[kind];
    if (value === undefined || value === null) {
      if (!shape.required.includes(name)) continue;
      faults.push({ severity: "error", message: `${subject} has no "${name}"`, hint: "add it", word: undefined });
    } else if (!isRight(value)) {
      const hint = { list: `write "${name}: […]"`, function: `write "${name}: () => …"` }[kind as string];
      const message = `"${name}" of ${subject} must be ${description}`;
      faults.push({ severity: "error", message, hint: hint ?? "correct it", word: name });
    }
  }
  return faults;
}
