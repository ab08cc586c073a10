import { DhallError } from "../../errors/dhall-error.ts";
import type { Evaluation } from "../../evaluation.ts";
import { parseWithComments } from "../../parse/parse.ts";
import { formatSource } from "../../print/format.ts";
import { freeze as freezeImports } from "../../refactor/freeze.ts";
import { withoutUnusedBindings } from "../../refactor/unused-bindings.ts";
import type { Expr } from "../../syntax/expression.ts";
import { UsageError } from "../flags.ts";
import { withImportedFiles } from "../imported-files.ts";
import type { Invocation } from "../invocation.ts";

type Edit = (expr: Expr, evaluation: Evaluation, faults: DhallError[]) => Expr | Promise<Expr>;

export function format(invocation: Invocation): Promise<void> {
  return editEach(invocation, "formatted", (expr) => expr);
}

export function lint(invocation: Invocation): Promise<void> {
  return editEach(invocation, "linted", (expr, evaluation, faults) => {
    const { expression, unused } = evaluation.run(() => withoutUnusedBindings(expr));
    for (const binding of invocation.flags.check ? unused : []) {
      faults.push(
        new DhallError("syntax", `\`${binding.name}\` is never used`, { source: evaluation.source, span: binding }),
      );
    }
    return expression;
  });
}

export function freeze(invocation: Invocation): Promise<void> {
  const { all = false, cache = false } = invocation.flags;
  return editEach(invocation, "frozen", (expr, evaluation) => freezeImports(expr, evaluation, { all, cache }));
}

/** Files named as arguments are replaced, as the Haskell tool does. A fault in one does not stop the others. */
async function editEach(invocation: Invocation, done: string, edit: Edit): Promise<void> {
  const { flags, operands } = invocation;
  const files = [...(flags.file === undefined ? [] : [flags.file]), ...operands];
  const inPlace = flags.inplace ? "--inplace" : flags.transitive ? "--transitive" : undefined;
  if (inPlace && files.length === 0) throw new UsageError(`${inPlace} needs a file`);
  if (flags.output !== undefined && files.length > 1)
    throw new UsageError("--output takes the result of one file only");
  const replaces = inPlace || (operands.length > 0 && flags.output === undefined);
  const given = files.length > 0 ? files : ["-"];
  // Shown at the end, or a rerun would show them twice. To edit a file twice does no harm.
  const faults: DhallError[] = [];
  let output: string | undefined;
  for (const file of flags.transitive ? withImportedFiles(given) : given) {
    try {
      const evaluation = await invocation.open(await invocation.read(file));
      const { source } = evaluation;
      const parsed = parseWithComments(source);
      const expression = await edit(parsed.expression, evaluation, faults);
      const ascii = flags.unicode ? false : flags.ascii;
      const text = evaluation.run(() => formatSource(source, { ...parsed, expression }, ascii));
      if (flags.check) {
        if (text !== source.text) faults.push(new DhallError("syntax", `${source.name} is not ${done}`));
      } else if (!replaces || file === "-") output = text;
      else if (text !== source.text) invocation.write(text, file);
    } catch (error) {
      if (!(error instanceof DhallError) || invocation.needsRerun(error)) throw error;
      faults.push(error);
    }
  }
  for (const fault of faults) process.stderr.write(`${fault.format()}\n`);
  if (faults.length > 0) process.exitCode = 1;
  if (output !== undefined) invocation.write(output);
}
