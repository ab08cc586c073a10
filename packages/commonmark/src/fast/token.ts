import type { Token } from "markdown-it";
import { Parser } from "../parse/markdown-it.ts";

/**
 * A base class with the methods of `original`, and a constructor that does nothing. markdown-it is published with its
 * class fields compiled to calls of one helper function, which took a fifth of the time of a parse.
 */
export function withoutConstructor<Instance>(original: { prototype: Instance }): new () => Instance {
  function Base(): void {}
  Base.prototype = original.prototype;
  return Base as unknown as new () => Instance;
}

export class FastToken extends withoutConstructor<Token>(Parser.Token) {
  constructor(type: string, tag: string, nesting: Token["nesting"]) {
    super();
    this.type = type;
    this.tag = tag;
    this.nesting = nesting;
    this.level = 0;
    this.content = this.markup = this.info = "";
    this.attrs = this.map = this.children = this.meta = null;
    this.block = this.hidden = false;
  }
}
