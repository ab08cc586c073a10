import { decode } from "../../binary/decode.ts";
import { encode } from "../../binary/encode.ts";
import { quote } from "../../evaluate/quote.ts";
import type { Value } from "../../evaluate/value.ts";
import { Evaluation } from "../../evaluation.ts";
import type { Dependency } from "../../imports/host.ts";
import { chain, fileTarget } from "../../imports/locations.ts";
import { importsIn } from "../../imports/sites.ts";
import { parse } from "../../parse/parse.ts";
import { print } from "../../print/printer.ts";
import type { Expr } from "../../syntax/expression.ts";
import { showTarget } from "../../syntax/literals.ts";
import { describeDifferences, differences } from "../../typecheck/differences.ts";
import { UsageError } from "../flags.ts";
import type { Invocation } from "../invocation.ts";

export async function normalize(invocation: Invocation): Promise<void> {
  const { alpha, annotate } = invocation.flags;
  const evaluation = await invocation.open();
  const { value, type } = await evaluation.close();
  invocation.writeDhall(evaluation, () => {
    const expr: Expr = annotate ? { kind: "Annotation", value: quote(value), type: quote(type) } : quote(value);
    return alpha ? decode(encode(expr, { alpha })) : expr;
  });
}

export async function type(invocation: Invocation): Promise<void> {
  const evaluation = await invocation.open();
  const inferred = await evaluation.infer();
  if (!invocation.flags.quiet) invocation.writeDhall(evaluation, () => quote(inferred));
}

export async function resolve(invocation: Invocation): Promise<void> {
  const { flags, options } = invocation;
  const names = new Set<string>();
  const onDependency = ({ kind, name }: Dependency): unknown => names.add(kind === "variable" ? `env:${name}` : name);
  // What comes from the cache would hide its own imports.
  const listing = flags["transitive-dependencies"] && { onDependency, host: { ...options.host, cache: undefined } };
  const evaluation = await invocation.open(undefined, listing || {});
  if (flags["immediate-dependencies"]) {
    const base = fileTarget(evaluation.source.name);
    for (const { target } of importsIn(parse(evaluation.source))) {
      if (target.kind !== "missing") names.add(showTarget(chain(base, target)));
    }
  } else {
    const resolved = await evaluation.resolve();
    if (!listing) return invocation.writeDhall(evaluation, () => resolved);
  }
  invocation.write(Array.from(names, (name) => `${name}\n`).join(""));
}

export async function hash(invocation: Invocation): Promise<void> {
  const evaluation = await invocation.open();
  invocation.write(`sha256:${await evaluation.hash(await evaluation.close(), { store: invocation.flags.cache })}\n`);
}

export async function diff(invocation: Invocation): Promise<void> {
  const [first, second] = invocation.operands.map(
    (text, index) => new Evaluation(text, { ...invocation.options, file: `(argument ${index + 1})` }),
  );
  if (!first || !second)
    throw new UsageError("diff takes two expressions, as in: dhall-ts diff ./old.dhall ./new.dhall");
  const [before, after] = [await first.close(), await second.close()];
  const show = (value: Value): string => print(quote(value), { ascii: invocation.flags.ascii, oneLine: true });
  const lines = first.run(() => describeDifferences(differences(before.value, after.value), show));
  invocation.write(lines.map((line) => `${line}\n`).join(""));
  if (lines.length > 0) process.exitCode = 1;
}

export async function encodeBinary(invocation: Invocation): Promise<void> {
  invocation.write(encode(parse((await invocation.open()).source)));
}

export async function decodeBinary(invocation: Invocation): Promise<void> {
  const expr = decode((await invocation.read()).content);
  if (!invocation.flags.quiet) invocation.write(`${print(expr, { ascii: invocation.flags.ascii })}\n`);
}
