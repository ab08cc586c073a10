import { type Expr, type ExprOf, sortedByLabel } from "../syntax/expression.ts";
import { application } from "./application.ts";
import { builtinValue } from "./builtins.ts";
import { bool, FALSE, lambda, natural, stuck, TRUE, text } from "./constructors.ts";
import { EMPTY_ENV, extend } from "./environment.ts";
import { emptyList, listOf } from "./lists.ts";
import { complete, enter, run } from "./machine.ts";
import { chooseAbstractly, operation } from "./operators.ts";
import { plainArithmetic } from "./plain-arithmetic.ts";
import { prefer, project, projectByType, select, selector, toMap, update } from "./records.ts";
import { LetBlock, type Scope, withParameter } from "./scope.ts";
import { all, andThen, both, chain, withOperand } from "./sequencing.ts";
import { interpolate } from "./text.ts";
import { merge, showConstructor } from "./unions.ts";
import type { Code, Env, FunctionCode, Value } from "./value.ts";
import { compileVariable, openBlock } from "./variables.ts";

// Syntax is turned into closures once, with each variable resolved to its place. Running them looks nothing up by name.

export function evaluate(expr: Expr, scope?: Scope, env: Env = EMPTY_ENV): Value {
  const { code, cost } = compileBody(expr, scope);
  return complete(enter(code, env, cost));
}

/** What a call costs beyond its syntax: it allocates, and the budget of steps also has to bound memory. */
const CALL_COST = 4;
let compiledNodes = 0;

/** Code that runs on demand, and is charged for its size each time that it does. */
function compileBody(expr: Expr, scope: Scope): { code: Code; cost: number } {
  const outer = compiledNodes;
  const code = compile(expr, scope);
  const cost = CALL_COST + compiledNodes - outer;
  compiledNodes = outer;
  return { code, cost };
}

function compileEach(exprs: readonly Expr[], scope: Scope): Code[] {
  const codes: Code[] = [];
  for (const expr of exprs) codes.push(compile(expr, scope));
  return codes;
}

function compile(expr: Expr, scope: Scope): Code {
  compiledNodes++;
  switch (expr.kind) {
    case "Variable":
      return compileVariable(expr, scope, compileBody);
    case "Builtin":
      return builtinValue(expr.name);
    case "Embed": {
      const { closed } = expr;
      return () => closed.value;
    }
    case "Lambda":
      return closure(compileFunction(expr, scope));
    case "Pi":
      return compilePi(expr, scope);
    case "Apply":
      return application(compile(expr.callee, scope), compileEach(expr.args, scope));
    case "Let": {
      const block = new LetBlock(scope, expr.bindings);
      const body = compile(expr.body, block.scopeAt());
      compiledNodes += expr.bindings.length;
      return (env) => run(body, openBlock(env, block));
    }
    case "Annotation":
      return compile(expr.value, scope);
    case "Assert":
      return andThen(compile(expr.type, scope), (type) => stuck("assert", [type]));
    case "If":
      return compileIf(expr, scope);
    case "Operator":
      return operation(expr.operator, compileEach(expr.operands, scope));
    case "Bool":
      return bool(expr.value);
    case "Natural":
      return natural(expr.value);
    case "Integer":
      return { kind: "Integer", value: expr.value };
    case "Double":
      return { kind: "Double", value: expr.value };
    case "Text":
      if (expr.parts.length === 0) return text(expr.texts[0] ?? "");
      return all(compileEach(expr.parts, scope), (parts) => interpolate(expr.texts, parts));
    case "Bytes":
    case "Date":
    case "Time":
    case "TimeZone":
      return { kind: "Opaque", literal: expr };
    case "EmptyList":
      return andThen(compile(expr.type, scope), emptyList);
    case "List":
      return all(compileEach(expr.items, scope), listOf);
    case "Some":
      return andThen(compile(expr.value, scope), (value) => ({ kind: "Some", value }));
    case "Record":
    case "RecordType":
      return compileRecord(expr, scope);
    case "UnionType":
      return compileUnion(expr, scope);
    case "Select":
      return andThen(compile(expr.record, scope), selector(expr.label));
    case "Project": {
      const labels = expr.labels.toSorted();
      return andThen(compile(expr.record, scope), (record) => project(record, labels));
    }
    case "ProjectByType":
      return both(compile(expr.record, scope), compile(expr.type, scope), projectByType);
    case "Complete": {
      const completed = withOperand(compile(expr.record, scope), (schema, record) =>
        prefer(select(schema, "default"), record),
      );
      return andThen(compile(expr.schema, scope), completed);
    }
    case "With":
      return chain(
        compile(expr.record, scope),
        expr.updates.map(({ path, value }) =>
          withOperand(compile(value, scope), (record, to) => update(record, path, to)),
        ),
      );
    case "Merge": {
      const type = expr.type && compile(expr.type, scope);
      const [handlers, union] = [compile(expr.handlers, scope), compile(expr.union, scope)];
      if (!type) return both(handlers, union, merge);
      return all([handlers, union, type], (parts) => merge(...(parts as [Value, Value, Value])));
    }
    case "ShowConstructor":
      return andThen(compile(expr.value, scope), showConstructor);
    case "ToMap": {
      const record = compile(expr.record, scope);
      return andThen(record, expr.type ? withOperand(compile(expr.type, scope), toMap) : (value) => toMap(value));
    }
    case "Import":
      throw new TypeError("imports are resolved before evaluation");
  }
}

function compileFunction({ name, domain, body }: ExprOf<"Lambda" | "Pi">, scope: Scope): FunctionCode {
  const inner = withParameter(scope, name);
  const curried = body.kind === "Lambda" ? compileFunction(body, inner) : undefined;
  const { code, cost } = curried ? { code: closure(curried), cost: CALL_COST + 1 } : compileBody(body, inner);
  const arithmetic = plainArithmetic(body, name);
  return { name, domain: compileBody(domain, scope).code, body: code, cost, curried, arithmetic };
}

function closure(code: FunctionCode): Code {
  return (env) => lambda(code, env);
}

function compilePi({ name, domain, body }: ExprOf<"Lambda" | "Pi">, scope: Scope): Code {
  const parameter = withParameter(scope, name);
  const { code, cost } = compileBody(body, parameter);
  return andThen(compile(domain, scope), (domain, env) => {
    let independent: Value | undefined;
    const codomain = (argument: () => Value): Value => {
      if (parameter.used) return complete(enter(code, extend(env, argument()), cost));
      independent ??= complete(enter(code, extend(env, domain), cost));
      return independent;
    };
    return { kind: "Pi", name, domain, codomain };
  });
}

function compileIf(expr: ExprOf<"If">, scope: Scope): Code {
  const [whenTrue, whenFalse] = [compile(expr.whenTrue, scope), compile(expr.whenFalse, scope)];
  const abstractly = (condition: Value): Code =>
    andThen(
      whenTrue,
      withOperand(whenFalse, (yes, no) => chooseAbstractly(condition, yes, no)),
    );
  return andThen(compile(expr.condition, scope), (condition, env) =>
    run(condition === TRUE ? whenTrue : condition === FALSE ? whenFalse : abstractly(condition), env),
  );
}

function compileRecord({ kind, fields }: ExprOf<"Record" | "RecordType">, scope: Scope): Code {
  const sorted = sortedByLabel(fields);
  const labels = sorted.map(({ label }) => label);
  return all(
    compileEach(
      sorted.map(({ value }) => value),
      scope,
    ),
    (values) => ({ kind, labels, values }),
  );
}

function compileUnion({ fields }: ExprOf<"UnionType">, scope: Scope): Code {
  const sorted = sortedByLabel(fields);
  const labels = sorted.map(({ label }) => label);
  const codes = sorted.map(({ value }) => (value ? compile(value, scope) : FALSE));
  compiledNodes += fields.length;
  return all(codes, (types) => ({
    kind: "UnionType",
    labels,
    values: sorted.map(({ value }, index) => value && types[index]),
  }));
}
