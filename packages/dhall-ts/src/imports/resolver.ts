import { contextFor } from "../convert/variables.ts";
import { DhallError } from "../errors/dhall-error.ts";
import { locate, type Source } from "../errors/source.ts";
import type { Budget } from "../evaluate/machine.ts";
import { markClosed } from "../evaluate/quote.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import { decodeSource, parse } from "../parse/parse.ts";
import type { Closed, Expr, ExprOf, ImportMode, ImportTarget, RemoteTarget } from "../syntax/expression.ts";
import { showTarget } from "../syntax/literals.ts";
import { close } from "../typecheck/close.ts";
import { AbsentImport } from "./absent.ts";
import { inlineHeaders, originHeaders, overriding } from "./headers.ts";
import type { ImportOptions } from "./host.ts";
import { HashedImports } from "./integrity.ts";
import { chain, locationOf } from "./locations.ts";
import { rawImport } from "./raw.ts";
import { type Content, Reader } from "./reader.ts";
import type { HeaderList } from "./remote.ts";
import type { SessionState } from "./session.ts";
import { importSites, replaceSites } from "./sites.ts";

/** The text whose imports are being resolved. */
export interface Importer {
  readonly source: Source;
  /** What its relative imports are chained to: the first that has the file. */
  readonly bases: readonly [ImportTarget, ...ImportTarget[]];
  /** The names of the imports that are still open, outermost first. */
  readonly ancestors: readonly string[];
  /** Collects what its imports gave. */
  readonly imports: Closed[];
}

const USER_HEADERS = "the configuration of headers";

/** Replaces imports by their checked values, for one evaluation. */
export class Resolver {
  readonly reader: Reader;
  readonly #budget: Budget;
  readonly #session: SessionState;
  readonly #hashed: HashedImports;
  readonly #globals: ImportOptions["globals"];
  readonly #finished = new Map<string, Closed>();

  constructor(options: ImportOptions, budget: Budget, session: SessionState) {
    this.reader = new Reader(options, budget.limits, session.fetched);
    this.#hashed = new HashedImports(this.reader.host, budget, session.byHash);
    this.#budget = budget;
    this.#session = session;
    this.#globals = options.globals;
  }

  async resolve(expr: Expr, importer: Importer): Promise<Expr> {
    return this.#replace(expr, await this.#resolveSites(expr, importer), importer.source);
  }

  #replace(expr: Expr, replacements: ReadonlyMap<Expr, Expr>, source: Source): Expr {
    return DhallError.within(source, expr, () => this.#budget.run(() => replaceSites(expr, replacements)));
  }

  async #resolveSites(expr: Expr, importer: Importer): Promise<Map<Expr, Expr>> {
    const replacements = new Map<Expr, Expr>();
    for (const site of importSites(expr)) {
      replacements.set(
        site,
        await (site.kind === "Import" ? this.#embed(site, importer) : this.#firstPresent(site, importer)),
      );
    }
    return replacements;
  }

  async #firstPresent({ operands }: ExprOf<"Operator">, importer: Importer): Promise<Expr> {
    const reasons: string[] = [];
    for (const operand of operands.slice(0, -1)) {
      // The Prelude writes this before each of its imports. Raising an error for each would double the time to load it.
      if (operand.kind === "Import" && operand.target.kind === "missing" && operand.mode !== "Location") {
        if (!operand.hash || !(await this.#hashed.find(operand.hash))) continue;
      }
      try {
        return await this.resolve(operand, importer);
      } catch (error) {
        if (!(error instanceof AbsentImport)) throw error;
        reasons.push(...error.message.split("\n"));
      }
    }
    return this.resolve(operands.at(-1) as Expr, importer).catch((error: unknown) => {
      if (error instanceof AbsentImport)
        error.message = [...new Set([...error.message.split("\n"), ...reasons])].join("\n");
      throw error;
    });
  }

  async #embed(site: ExprOf<"Import">, importer: Importer): Promise<Expr> {
    try {
      const closed = await this.#verified(site, importer);
      importer.imports.push(closed);
      return { kind: "Embed", closed, start: site.start, end: site.end };
    } catch (error) {
      if (error instanceof DhallError) {
        const here = locate(importer.source, site);
        if (error.location) error.importChain.push(here);
        else error.location = here;
      }
      throw error;
    }
  }

  async #verified(site: ExprOf<"Import">, importer: Importer): Promise<Closed> {
    const { hash, mode, target } = site;
    if (mode === "Location") return locationOf(chain(importer.bases[0], target));
    const cached = hash ? await this.#hashed.find(hash) : undefined;
    if (cached?.value.kind === "Text" && mode === "Text") this.#session.secrets.add(cached.value.value);
    if (cached) return cached;
    const loaded = await this.#load(await this.#targetOf(site, importer), mode, importer);
    if (hash) await this.#hashed.verifyAndKeep(hash, loaded);
    return loaded;
  }

  async #targetOf({ target }: ExprOf<"Import">, importer: Importer): Promise<ImportTarget> {
    const { bases, source } = importer;
    if (target.kind === "remote" && target.headers) {
      const resolved = await this.resolve(target.headers, importer);
      return chain(bases[0], {
        ...target,
        headers: { kind: "Embed", closed: this.#budget.run(() => close(resolved, source)) },
      });
    }
    for (const base of bases.length > 1 ? bases : []) {
      const candidate = chain(base, target);
      if (candidate.kind === "file" && (await this.reader.file(candidate)) !== undefined) return candidate;
    }
    return chain(bases[0], target);
  }

  async #load(target: ImportTarget, mode: ImportMode, importer: Importer): Promise<Closed> {
    const [parent] = importer.bases;
    if (parent.kind === "remote" && (target.kind === "file" || target.kind === "env")) {
      const message = `a remote import cannot read ${showTarget(target)}`;
      // Packages offer `env:X ? URL` to those who use them locally, and count on the fallback when they are remote.
      throw new AbsentImport(message, "only local files may import local files and variables");
    }
    const name = this.reader.nameOf(target);
    const content = await (target.kind === "remote"
      ? this.reader.remote(target, parent, () => this.#headers(target, importer))
      : this.reader.local(target));
    if (mode !== "Code") return rawImport(name, content, mode, this.#session);
    if (importer.ancestors.includes(name)) {
      const cycle = [...importer.ancestors.slice(importer.ancestors.indexOf(name)), name];
      throw new DhallError("import", `these imports form a cycle: ${cycle.join(" → ")}`);
    }
    if (importer.ancestors.length > maxNesting()) throw new TooDeep(undefined, "imports are");
    const key = `${showTarget(target)} ${name}`;
    const closed = this.#finished.get(key) ?? (await this.#loadCode(key, name, content, target, importer));
    if (target.kind !== "remote" || !target.headers) this.#finished.set(key, closed);
    return closed;
  }

  async #loadCode(
    key: string,
    name: string,
    content: Content,
    target: ImportTarget,
    parent: Importer,
  ): Promise<Closed> {
    const source = decodeSource(name, content);
    const known = this.#session.loaded.get(key);
    const earlier = known?.text === source.text ? known : undefined;
    const parsed = earlier?.parsed ?? parse(source);
    const imports: Closed[] = [];
    const replacements = await this.#resolveSites(parsed, {
      source,
      bases: [target],
      ancestors: [...parent.ancestors, name],
      imports,
    });
    if (earlier?.imports.length === imports.length && earlier.imports.every((each, index) => each === imports[index])) {
      return earlier.closed;
    }
    const globals = target.kind === "remote" ? undefined : this.#globals;
    const context = this.#budget.run(() => contextFor(source.text, globals));
    const resolved = this.#replace(parsed, replacements, source);
    const closed = markClosed(
      DhallError.within(source, parsed, () => this.#budget.run(() => close(resolved, source, context))),
    );
    if (!context.scope) this.#session.loaded.set(key, { text: source.text, parsed, imports, closed });
    return closed;
  }

  async #headers(target: RemoteTarget, importer: Importer): Promise<HeaderList> {
    const inline = target.headers?.kind === "Embed" ? inlineHeaders(target.headers.closed) : [];
    if (importer.ancestors.includes(USER_HEADERS))
      throw new DhallError("import", `${USER_HEADERS} cannot import a URL`);
    const configuration = await this.reader.userHeaders();
    if (!configuration) return inline;
    const user: Importer = {
      source: importer.source,
      bases: [{ kind: "missing" }],
      ancestors: [USER_HEADERS],
      imports: [],
    };
    const configured = await this.#load(configuration, "Code", user);
    return overriding(inline, originHeaders(configured, target));
  }
}
