import { DhallError } from "../../errors/dhall-error.ts";
import { didYouMean } from "../../errors/suggest.ts";
import { quote } from "../../evaluate/quote.ts";
import type { Value } from "../../evaluate/value.ts";
import { decodeSource, parseBindingAlone } from "../../parse/parse.ts";
import { print } from "../../print/printer.ts";
import { showVariableName } from "../../syntax/names.ts";
import type { Invocation } from "../invocation.ts";
import { Bindings } from "./bindings.ts";

const HELP = `EXPR                    evaluate an expression; one that is unfinished goes on in the next line
:type EXPR              infer its type
:hash EXPR              compute its semantic hash
:let NAME [: T] = EXPR  bind a name
:clear                  forget every name
:save FILE              write the names to a file
:save FILE = EXPR       write a value to a file
:load FILE              read the names from a file
:paste                  take the next lines as one entry, up to an empty one
:help                   show this help
:quit                   leave, as Ctrl-D does
`;

export const REPL_COMMANDS = [":type", ":hash", ":let", ":clear", ":save", ":load", ":paste", ":help", ":quit"];

/** The command that an entry starts with, which may be shortened, and the rest of it. */
export function splitEntry(entry: string): [command: string | undefined, rest: string] {
  const [, word = "", rest = entry] = /^\s*(:[\w?]+)\s*(.*)$/s.exec(entry) ?? [];
  return [word ? (REPL_COMMANDS.find((command) => command.startsWith(word)) ?? word) : undefined, rest];
}

/** Answers what is entered in a REPL, with no knowledge of terminals. */
export class Entries {
  readonly bindings: Bindings;
  readonly #invocation: Invocation;

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
    this.bindings = new Bindings(invocation.options);
  }

  /** The text to show. */
  async answer(entry: string): Promise<string> {
    const [command, rest] = splitEntry(entry);
    switch (command) {
      case undefined:
        return this.#evaluate(rest);
      case ":type":
        return `${this.#show(await this.bindings.open(rest).infer())}\n`;
      case ":hash": {
        const evaluation = this.bindings.open(rest);
        return `sha256:${await evaluation.hash(await evaluation.close())}\n`;
      }
      case ":let":
        return this.#bind(rest);
      case ":clear":
        this.bindings.clear();
        return "";
      case ":save":
        return this.#save(rest.trim());
      case ":load":
        return this.#load(rest.trim());
      case ":help":
      case ":?":
        return HELP;
      default:
        throw wrongEntry(`there is no command ${command}`, didYouMean(command, REPL_COMMANDS));
    }
  }

  async #evaluate(text: string): Promise<string> {
    return `${this.#show((await this.bindings.open(text).close()).value)}\n`;
  }

  async #bind(text: string): Promise<string> {
    const evaluation = this.bindings.open(text);
    const { name, type, value } = parseBindingAlone(evaluation.source);
    const closed = await evaluation.close(type ? { kind: "Annotation", value, type } : value);
    this.bindings.add(name, closed);
    return `${showVariableName(name)} : ${this.#show(closed.type)}\n`;
  }

  async #save(text: string): Promise<string> {
    const [, file, expression] = /^(.+?)(?:\s+=(.*))?$/s.exec(text) ?? [];
    if (!file) throw wrongEntry(":save needs a file");
    const lines = (): string[] =>
      this.bindings.all.map(
        ({ name, closed }) => `:let ${showVariableName(name)} = ${this.#show(closed.value, true)}\n`,
      );
    this.#invocation.write(expression === undefined ? lines().join("") : await this.#evaluate(expression), file);
    return `saved ${file}\n`;
  }

  async #load(file: string): Promise<string> {
    if (!file || file === "-") throw wrongEntry(":load needs a file");
    const { text } = decodeSource(file, (await this.#invocation.read(file)).content);
    const [before = "", ...bindings] = text.split(/^:let\s/m);
    if (before.trim())
      throw wrongEntry(`${file} was not written by :save`, "to use a file of Dhall, import it: :let x = ./FILE");
    let shown = "";
    for (const binding of bindings) shown += await this.#bind(binding);
    return shown;
  }

  #show(value: Value, oneLine = false): string {
    return this.bindings.open("").run(() => print(quote(value), { ascii: this.#invocation.flags.ascii, oneLine }));
  }
}

function wrongEntry(message: string, hint = "see :help"): DhallError {
  return new DhallError("syntax", message, { hint });
}
