import type { Span } from "../errors/source.ts";
import { quote } from "../evaluate/quote.ts";
import { guardStack } from "../limits.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { showDouble, showInteger, showOpaque, showTarget } from "../syntax/literals.ts";
import { OPERATORS, showLabel, showVariableName, UNICODE_OPERATORS } from "../syntax/names.ts";
import { annotated, printFunction, printIf, printLet, printWith } from "./blocks.ts";
import { printCompletion, printFieldTypes, printList, printRecord } from "./collections.ts";
import { Comments } from "./comments.ts";
import { align, concat, type Doc, either, group, indent, LINE, render, sequence } from "./document.ts";
import { LEVEL, levelOf } from "./precedence.ts";
import type { Printer } from "./printer-parts.ts";
import { printText } from "./text.ts";

export interface PrintOptions {
  readonly ascii?: boolean | undefined;
  readonly oneLine?: boolean | undefined;
  /** The text that the expression was parsed from. Its comments and the spelling of its literals are kept. */
  readonly original?: { readonly text: string; readonly comments: ReadonlyMap<number, number> };
}

export function print(expr: Expr, options: PrintOptions = {}): string {
  const printer = new ExpressionPrinter(options);
  const { comments } = printer;
  const doc = guardStack(() =>
    concat(printer.expression(expr), comments.trailing(expr.end), comments.closing(Infinity)),
  );
  return render(doc, options.oneLine ? Infinity : undefined);
}

class ExpressionPrinter implements Printer {
  readonly ascii: boolean;
  readonly oneLine: boolean;
  readonly comments: Comments;
  readonly #text: string | undefined;

  constructor({ ascii = false, oneLine = false, original }: PrintOptions) {
    this.ascii = ascii;
    this.oneLine = oneLine;
    this.#text = original?.text;
    this.comments = new Comments(original?.text, original?.comments);
  }

  written({ start, end }: Span): string | undefined {
    return start === undefined ? undefined : this.#text?.slice(start, end);
  }

  keywordBefore(keyword: string, offset: number | undefined): number | undefined {
    return this.comments.anyBefore(offset) ? this.comments.lastOutside(keyword, offset as number) : undefined;
  }

  expression(expr: Expr): Doc {
    return this.#at(LEVEL.expression, expr);
  }

  operation(expr: Expr): Doc {
    return this.#at(LEVEL.operator, expr);
  }

  operand(expr: Expr): Doc {
    return this.#at(LEVEL.operand, expr);
  }

  selection(expr: Expr): Doc {
    return this.#at(LEVEL.selection, expr);
  }

  #at(level: number, expr: Expr): Doc {
    if (expr.kind === "Embed") return new ExpressionPrinter({ ascii: this.ascii }).#at(level, quote(expr.closed.value));
    const comments = this.comments.before(expr.start);
    const bare = this.#bare(expr);
    const doc = levelOf(expr) >= level ? bare : group("(", either("", " "), bare, either("", LINE), ")");
    return comments === "" ? doc : align(comments, doc);
  }

  #bare(expr: Exclude<Expr, { kind: "Embed" }>): Doc {
    switch (expr.kind) {
      case "Variable":
        return showVariableName(expr.name) + (expr.index > 0 ? `@${expr.index}` : "");
      case "Builtin":
        return expr.name;
      case "Bool":
        return expr.value ? "True" : "False";
      case "Natural":
        return this.written(expr) ?? String(expr.value);
      case "Integer":
        return this.written(expr) ?? showInteger(expr.value);
      case "Double":
        return this.written(expr) ?? showDouble(expr.value);
      case "Text":
        return printText(this, expr);
      case "Lambda":
      case "Pi":
        return printFunction(this, expr);
      case "Let":
        return printLet(this, expr);
      case "If":
        return printIf(this, expr);
      case "With":
        return printWith(this, expr);
      case "Annotation": {
        // Bare, these two would take the annotation as their own.
        const captures = expr.value.kind === "Merge" || expr.value.kind === "ToMap";
        return annotated(this, captures ? this.operand(expr.value) : this.operation(expr.value), expr.type);
      }
      case "Assert":
        return annotated(this, "assert", expr.type);
      case "EmptyList":
        return concat("[] : ", this.expression(expr.type));
      case "Operator":
        return this.#operator(expr);
      case "Apply":
        return this.#applied(this.#at(LEVEL.application, expr.callee), expr.args);
      case "Some":
        return this.#applied("Some", [expr.value]);
      case "ShowConstructor":
        return this.#applied("showConstructor", [expr.value]);
      case "Merge":
        return this.#applied("merge", [expr.handlers, expr.union], expr.type);
      case "ToMap":
        return this.#applied("toMap", [expr.record], expr.type);
      case "List":
        return printList(this, expr);
      case "Record":
        // A date with a time is a record that no one wrote as one.
        return (
          (!expr.written && expr.fields.length > 0 && this.written(expr)?.match(/^\d.*/)?.[0]) ||
          printRecord(this, expr)
        );
      case "RecordType":
      case "UnionType":
        return printFieldTypes(this, expr);
      case "Complete":
        return align(printCompletion(this, expr));
      case "Select":
        return concat(this.selection(expr.record), ".", showLabel(expr.label));
      case "Project":
        return concat(
          this.selection(expr.record),
          expr.labels.length ? `.{ ${expr.labels.map(showLabel).join(", ")} }` : ".{}",
        );
      case "ProjectByType":
        return concat(this.selection(expr.record), ".(", this.expression(expr.type), ")");
      case "Import":
        return this.#import(expr);
      default:
        return showOpaque(expr);
    }
  }

  #applied(head: Doc, args: readonly Expr[], type?: Expr): Doc {
    const applied = group(head, indent(2, sequence(args.map((arg) => concat(LINE, this.operand(arg))))));
    return type ? annotated(this, applied, type) : applied;
  }

  #operator({ operator, operands }: ExprOf<"Operator">): Doc {
    const symbol = this.ascii ? operator : (UNICODE_OPERATORS[operator] ?? operator);
    const lead = symbol.padEnd(symbol.length === 1 ? 2 : symbol.length < 4 ? 4 : 6);
    const level = LEVEL.operator + OPERATORS.indexOf(operator);
    const parts = operands.map((operand, index) => {
      if (index === 0) return concat(either("", " ".repeat(lead.length)), this.#at(level, operand));
      const comment = this.comments.trailing(operands[index - 1]?.end);
      return concat(comment, LINE, either(`${symbol} `, lead), this.#at(level + 1, operand));
    });
    return group(sequence(parts));
  }

  #import({ target, hash, mode }: ExprOf<"Import">): Doc {
    const headers = target.kind === "remote" && target.headers;
    return group(
      showTarget(target),
      indent(
        2,
        headers ? concat(LINE, "using ", this.selection(headers)) : "",
        hash ? concat(LINE, `sha256:${hash}`) : "",
        mode === "Code" ? "" : ` as ${mode}`,
      ),
    );
  }
}
