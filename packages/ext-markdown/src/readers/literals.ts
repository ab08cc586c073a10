const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`)|\/\/.*|\/\*[\s\S]*?\*\//g;
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|[\w$.-]+|\S/g;

export function withoutComments(program: string): string {
  return program.replace(STRING_OR_COMMENT, (_, text: string | undefined) => text ?? "");
}

/** Reads the literals of a program that is never run. Whatever is computed comes out as `undefined`. */
class LiteralReader {
  readonly #tokens: readonly string[];
  #next = 0;

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  value(depth = 0): unknown {
    const start = this.#next;
    const token = this.#tokens[this.#next++] ?? "";
    const value = token === "{" || token === "[" ? this.#collection(token, depth) : scalarOf(token);
    if (depth === 0 || /^[,\]}]$/.test(this.#tokens[this.#next] ?? ",")) return value;
    this.#next = start;
    return void this.#skip();
  }

  #collection(opener: string, depth: number): unknown {
    const entries: [string, unknown][] = [];
    while (depth < 20 && !/^[\]})]?$/.test(this.#tokens[this.#next] ?? "")) {
      const key = this.#tokens[this.#next] ?? "";
      if (opener === "[") entries.push(["", this.value(depth + 1)]);
      else if (this.#tokens[this.#next + 1] !== ":") entries.push([key, void this.#skip()]);
      else {
        this.#next += 2;
        entries.push([String(scalarOf(key) ?? key), this.value(depth + 1)]);
      }
      if (this.#tokens[this.#next] === ",") this.#next++;
    }
    this.#next++;
    return opener === "[" ? entries.flatMap(([, value]) => value ?? []) : Object.fromEntries(entries);
  }

  /** Passes one expression. */
  #skip(): void {
    for (let open = 0; this.#next < this.#tokens.length; this.#next++) {
      const token = this.#tokens[this.#next] ?? "";
      if (open === 0 && /^[,\]})]$/.test(token)) return;
      if (/^[[{(]$/.test(token)) open++;
      else if (/^[\]})]$/.test(token)) open--;
    }
  }
}

function scalarOf(token: string): unknown {
  if (token === "true" || token === "false") return token === "true";
  if (/^-?\d[\d.]*$/.test(token)) return Number(token);
  if (!/^["'`]./s.test(token) || (token.startsWith("`") && token.includes("${"))) return undefined;
  return token.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped));
}

/** The literal that follows each match of a global pattern, in a program without comments. */
export function literalsAfter(pattern: RegExp, program: string): unknown[] {
  return [...program.matchAll(pattern)].map(({ 0: { length }, index }) =>
    new LiteralReader(program.slice(index + length)).value(),
  );
}

/** The plain values of the object that a data file exports. A computed key is there, with no value. */
export function exportedData(program: string): unknown {
  const text = withoutComments(program);
  const [direct] = literalsAfter(/export\s+default\s+|module\.exports\s*=/g, text);
  return direct ?? literalsAfter(/\breturn\s+(?=\{)|=>\s*\((?=\s*\{)/g, text)[0];
}
