import { type Fence, replaceFences, writeFence } from "./fences.ts";

/** A span of code. It ends with its paragraph at the latest. */
export const CODE_SPAN: RegExp = /(?<![`\\])(`{1,20})(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,2000}?(?<!`)\1(?!`)/g;

/** Noncharacters, which Unicode keeps for such inner use, stand around the number of a piece that is set aside. */
export const END_OF_PIECE = "\uFDD1";
const STAND_IN = /\uFDD0(\d+)\uFDD1/g;

/** Keeps code, and whatever else a translation must not change, out of a text until that is done. */
export class SetAside {
  readonly #pieces: string[] = [];

  /** Gives the stand-in for a piece. */
  keep(piece: string): string {
    return `\uFDD0${this.#pieces.push(this.restore(piece)) - 1}${END_OF_PIECE}`;
  }

  /** Sets aside each block and span of code. The two functions may change each first. */
  code(
    text: string,
    rewrite: (fence: Fence) => Fence = (fence) => fence,
    rewriteSpan = (span: string): string => span,
  ): string {
    const keepBlock = (fence: Fence): string => fence.margin + this.keep(writeFence({ ...rewrite(fence), margin: "" }));
    return replaceFences(text.replaceAll("\uFDD0", "\uFFFD"), keepBlock).replace(CODE_SPAN, (span) =>
      this.keep(rewriteSpan(span)),
    );
  }

  restore(text: string): string {
    return text.replace(STAND_IN, (_, number: string) => this.#pieces[Number(number)] ?? "");
  }
}
