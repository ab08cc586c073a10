import { entriesOfData } from "../../convert/data.ts";
import { dataError } from "../../convert/faults.ts";
import { fromData, type ReadRules } from "../../convert/from-data.ts";
import { commonType } from "../../convert/infer-type.ts";
import { anyJsonType } from "../../convert/json-type.ts";
import { into, pathOf, ROOT, type Trail } from "../../convert/trail.ts";
import { DhallError } from "../../errors/dhall-error.ts";
import { locate, type Source } from "../../errors/source.ts";
import { quote } from "../../evaluate/quote.ts";
import { Evaluation } from "../../evaluation.ts";
import { readJson } from "../../formats/read-json.ts";
import { maxNesting, TooDeep } from "../../limits.ts";
import { isAllowedCodePoint } from "../../syntax/literals.ts";
import { isWritableLabel } from "../../syntax/names.ts";
import type { Flags } from "../flags.ts";
import type { Invocation } from "../invocation.ts";

const yaml = () => import("../../formats/read-yaml.ts");

export function fromJson(invocation: Invocation): Promise<void> {
  return convert(invocation, readJson);
}

export async function fromYaml(invocation: Invocation): Promise<void> {
  return convert(invocation, (await yaml()).readYaml);
}

async function convert(invocation: Invocation, read: (source: Source) => unknown): Promise<void> {
  const {
    flags,
    operands: [operand],
  } = invocation;
  const evaluation = await invocation.open();
  const { source } = evaluation;
  const infers = operand === undefined || operand === "type";
  // The type's imports start from the working directory, not from the document's folder.
  const given = infers ? undefined : await new Evaluation("", invocation.options).resolveType(operand);
  const rules = rulesOf(flags);
  try {
    invocation.writeDhall(evaluation, () => {
      const data = read(source);
      requireWritable(data, ROOT, infers);
      const type = given ?? commonType([data], anyJsonType);
      return quote(operand === "type" ? type : fromData(data, type, rules));
    });
  } catch (error) {
    if (error instanceof DhallError && error.path)
      error.location = locate(source, (await yaml()).spanInDocument(source.text, error.path));
    throw error;
  }
}

function rulesOf(flags: Flags): ReadRules {
  return {
    looseRecords: flags["records-loose"],
    unions: flags["unions-none"] ? "none" : flags["unions-strict"] ? "strict" : undefined,
    omissibleLists: flags["omissible-lists"],
    listsAsRecords: !flags["no-keyval-arrays"],
    noObjectsAsMaps: flags["no-keyval-maps"],
  };
}

/** Dhall source has no way to write some of what JSON can. */
function requireWritable(data: unknown, trail: Trail, keysAreLabels: boolean): void {
  if (trail.length > maxNesting()) throw new TooDeep();
  const odd = typeof data === "string" ? (data.match(/[\ud800-\udfff\ufffe-\u{10ffff}]/gu) ?? []) : [];
  if (!odd.every((character) => isAllowedCodePoint(character.codePointAt(0) ?? 0))) {
    throw dataError(pathOf(trail), "holds a code point that Dhall does not allow");
  }
  for (const [key, value] of Array.isArray(data) ? data.entries() : (entriesOfData(data) ?? [])) {
    if (keysAreLabels && typeof key === "string" && !isWritableLabel(key)) {
      const hint = "give a type in which this object is a List { mapKey : Text, mapValue : … }";
      throw dataError(pathOf(into(trail, key)), "cannot be a field: a label is ASCII, with no backtick", hint);
    }
    requireWritable(value, into(trail, key), keysAreLabels);
  }
}
