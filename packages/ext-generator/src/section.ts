import {
  type Command,
  defineSectionType,
  encodePath,
  type SectionContext,
  type SectionType,
  SiteError,
  unportableReason,
  writeJson,
} from "@kitchensink/core";
import { datasetValue, earlierDatasets } from "@kitchensink/ext-dataset";
import * as v from "valibot";

/** A program to run, and where its output is published. */
export interface Generator {
  readonly command: Command;
  /** A destination, so without the base path. */
  readonly url: string;
}

const text = v.pipe(
  v.string(),
  v.check((value) => !value.includes("\0"), "a program cannot be given a null character"),
);

const schema = v.object({
  cmd: v.pipe(text, v.nonEmpty("name the program to run")),
  args: v.nullish(v.array(v.pipe(v.union([text, v.number(), v.bigint()], "expected text"), v.transform(String))), []),
  target: v.string(),
  stdin: v.nullish(v.string()),
  stdin_json: v.optional(v.unknown()),
});

function checkTarget(target: string): void {
  const strays = target.split("/").some((name) => name === "" || name === "." || name === "..");
  const reason = strays ? "it must stay inside /gen/out/" : unportableReason(`_${target}`);
  if (!reason) return;
  throw new SiteError(`"${target}" cannot be a generator's target: ${reason}`, {
    path: ["target"],
    hint: 'use a plain file name, such as "report.txt"',
  });
}

/** JSON datasets are passed as written, so that no number changes on the way. */
async function datasetsAsJson(context: SectionContext): Promise<string> {
  const fields: string[] = [];
  for (const [name, source] of earlierDatasets(context)) {
    const json = source.format === "json" ? source.text.trim() : writeJson(await datasetValue(source));
    fields.push(`${JSON.stringify(name)}:${json}`);
  }
  return `{${fields.join(",")}}`;
}

export const generator: SectionType<"cmd", Generator> = defineSectionType({
  key: "cmd",
  description: "A command whose output is published as a file",
  namespaces: ["generator"],
  schema,
  async load({ cmd, args, target, stdin, stdin_json }, context): Promise<Generator> {
    checkTarget(target);
    const json = stdin_json === undefined || stdin_json === null ? undefined : writeJson(stdin_json);
    if (typeof stdin === "string" && json !== undefined) {
      context.warn('this generator has a "stdin", so its "stdin_json" is not used', {
        path: ["stdin_json"],
        hint: "remove one of them",
      });
    }
    const input = stdin ?? json ?? (await datasetsAsJson(context));
    return {
      command: { cmd, args, stdin: context.store(input), origin: context.location },
      url: `${context.prefix}gen/out/${encodePath(`${context.path}__${target}`)}`,
    };
  },
});
