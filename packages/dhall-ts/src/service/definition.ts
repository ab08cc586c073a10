import { DhallError } from "../errors/dhall-error.ts";
import { lookUp, type Parameter } from "../evaluate/scope.ts";
import type { Evaluation } from "../evaluation.ts";
import { chain } from "../imports/locations.ts";
import { importsIn } from "../imports/sites.ts";
import type { ExprOf, ImportTarget } from "../syntax/expression.ts";
import type { CheckedText } from "./checked-text.ts";
import { FieldFinder } from "./origins.ts";
import { narrowestAt, parameterRange, rangeOf } from "./ranges.ts";
import type { Definition } from "./results.ts";

export async function definitionAt(checked: CheckedText, offset: number): Promise<Definition | undefined> {
  const { evaluation, parsed, checker } = checked;
  const site = narrowestAt(importsIn(parsed), offset);
  if (site) return importedFile(site.target, evaluation);
  const uses = [...checker.contexts.keys()].filter(({ kind }) => kind === "Variable" || kind === "Select");
  const expr = narrowestAt(uses, offset);
  const scope = expr && checker.contexts.get(expr)?.scope;
  const functions = functionsByParameter(checked);
  if (expr?.kind === "Variable") {
    const reference = lookUp(scope, expr.name, expr.index);
    if (reference.kind === "binding") return rangeOf(reference.block.bindings[reference.slot] ?? {});
    const owner = reference.kind === "parameter" ? functions.get(reference.parameter) : undefined;
    return owner && parameterRange(owner, evaluation.source.text);
  }
  if (expr?.kind !== "Select" || offset < (expr.record.end ?? 0)) return undefined;
  const origin = new FieldFinder(functions).find({ expr: expr.record, scope, source: undefined }, expr.label);
  if (!origin?.source) return origin && rangeOf(origin.field);
  const { name, text } = origin.source;
  return /^(https?:\/\/|env:)/.test(name) ? undefined : { ...rangeOf(origin.field), file: name, text };
}

function functionsByParameter({ checker: { contexts } }: CheckedText): Map<Parameter, ExprOf<"Lambda" | "Pi">> {
  const functions = new Map<Parameter, ExprOf<"Lambda" | "Pi">>();
  for (const expr of contexts.keys()) {
    if (expr.kind !== "Lambda" && expr.kind !== "Pi") continue;
    const scope = contexts.get(expr.body)?.scope;
    if (scope?.kind === "parameter") functions.set(scope, expr);
  }
  return functions;
}

async function importedFile(target: ImportTarget, { bases, resolver }: Evaluation): Promise<Definition | undefined> {
  for (const base of bases) {
    const file = chain(base, target);
    if (file.kind !== "file") continue;
    const content = await resolver.reader.file(file).catch((error: unknown) => {
      if (!(error instanceof DhallError)) throw error;
    });
    if (content === undefined) continue;
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    return { start: 0, end: 0, file: resolver.reader.nameOf(file), text };
  }
  return undefined;
}
