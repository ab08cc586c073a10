import { Decimal } from "../../convert/data.ts";
import { dataError } from "../../convert/faults.ts";
import { type DataRules, toData } from "../../convert/to-data.ts";
import { bashDeclaration, bashWord } from "../../formats/bash.ts";
import { writeJson } from "../../formats/json.ts";
import { declareTypes } from "../../formats/typescript.ts";
import { writeYaml } from "../../formats/yaml.ts";
import { summarise } from "../../print/summary.ts";
import type { Closed } from "../../syntax/expression.ts";
import { type Flags, UsageError } from "../flags.ts";
import type { Invocation } from "../invocation.ts";

async function convert(invocation: Invocation, write: (closed: Closed) => string): Promise<void> {
  const evaluation = await invocation.open();
  const closed = await evaluation.close();
  invocation.write(evaluation.run(() => write(closed), closed));
}

function dataOf(
  { value }: Closed,
  flags: Flags,
  double: DataRules["double"] = (number) => new Decimal(number),
): unknown {
  return toData(value, {
    preserveNull: flags["preserve-null"],
    omitEmpty: flags["omit-empty"] || flags.omitEmpty,
    mapLabels: flags["no-maps"] || flags.noMaps ? null : [flags.key ?? "mapKey", flags.value ?? "mapValue"],
    object: (entries) => new Map(entries),
    double,
  });
}

export function toJson(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const double = (number: number): unknown => {
    if (Number.isFinite(number)) return new Decimal(number);
    if (!flags["approximate-special-doubles"]) return undefined;
    return Number.isNaN(number) ? null : Math.sign(number) * Number.MAX_VALUE;
  };
  return convert(invocation, (closed) => `${writeJson(dataOf(closed, flags, double), flags.compact ?? false)}\n`);
}

export function toYaml(invocation: Invocation): Promise<void> {
  const { flags } = invocation;
  const write = (data: unknown): string => writeYaml(data, flags.quoted ?? false);
  return convert(invocation, (closed) => {
    const data = dataOf(closed, flags);
    if (!flags.documents) return write(data);
    return (Array.isArray(data) ? data : [data]).map((document) => `---\n${write(document)}`).join("");
  });
}

export function toText(invocation: Invocation): Promise<void> {
  return convert(invocation, ({ value, type }) => {
    if (value.kind === "Text") return value.value;
    throw dataError([], `should be Text, but has the type ${summarise(type)}`);
  });
}

export function toBash(invocation: Invocation): Promise<void> {
  const name = invocation.flags.declare;
  if (name !== undefined && !/^[A-Za-z_]\w*$/.test(name))
    throw new UsageError(`"${name}" is no name for a Bash variable`);
  return convert(invocation, (closed) => {
    const data = dataOf(closed, {});
    return `${name === undefined ? bashWord(data) : bashDeclaration(name, data)}\n`;
  });
}

export function toTypeScript(invocation: Invocation): Promise<void> {
  const { name = "Config", bigint = false } = invocation.flags;
  return convert(invocation, (closed) => declareTypes(closed, { name, bigint }));
}
