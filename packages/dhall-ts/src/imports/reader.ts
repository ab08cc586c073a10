import { DhallError, reasonOf } from "../errors/dhall-error.ts";
import type { Limits } from "../limits.ts";
import type { ImportTarget, RemoteTarget } from "../syntax/expression.ts";
import { showTarget } from "../syntax/literals.ts";
import { AbsentImport } from "./absent.ts";
import { originOf } from "./headers.ts";
import type { Awaitable, Dependency, Host, ImportOptions } from "./host.ts";
import { type FileTarget, fileTarget, hostPath } from "./locations.ts";
import { download, type Fetched, type HeaderList, mirrorPath } from "./remote.ts";

export type Content = Uint8Array | string;

/** Gets the content of imports for one evaluation, which sees each file and variable in one state only. */
export class Reader {
  readonly host: Host;
  readonly #options: ImportOptions;
  readonly #limits: Limits;
  readonly #fetched: Map<string, Promise<Fetched>>;
  readonly #seen = new Map<string, Content | undefined>();

  constructor(options: ImportOptions, limits: Limits, fetched: Map<string, Promise<Fetched>>) {
    this.host = options.host ?? {};
    this.#options = options;
    this.#limits = limits;
    this.#fetched = fetched;
  }

  /** What errors call it. */
  nameOf(target: ImportTarget): string {
    return (target.kind === "file" && hostPath(target, this.host)) || showTarget(target);
  }

  async file(target: FileTarget): Promise<Content | undefined> {
    const name = hostPath(target, this.host);
    return name === undefined ? undefined : this.#once({ kind: "file", name }, () => this.host.readFile?.(name));
  }

  variable(name: string): Promise<Content | undefined> {
    return this.#once({ kind: "variable", name }, () => this.host.readVariable?.(name));
  }

  /** Where the user's own headers are configured, if anywhere. */
  async userHeaders(): Promise<ImportTarget | undefined> {
    const { configHome } = this.host;
    if (configHome === undefined) return undefined;
    if ((await this.variable("DHALL_HEADERS")) !== undefined) return { kind: "env", name: "DHALL_HEADERS" };
    const file = fileTarget(`${configHome}/dhall/headers.dhall`);
    return (await this.file(file)) === undefined ? undefined : file;
  }

  async local(target: Exclude<ImportTarget, RemoteTarget>): Promise<Content> {
    if (target.kind === "missing") throw new AbsentImport("`missing` is never there");
    const content = await (target.kind === "env" ? this.variable(target.name) : this.file(target));
    if (content !== undefined) return content;
    if (target.kind === "env") throw new AbsentImport(`the environment variable ${target.name} is not set`);
    const hint = this.host.readFile ? undefined : 'to read files, use "dhall-ts/node" or give a host with `readFile`';
    throw new AbsentImport(`there is no file ${this.nameOf(target)}`, hint);
  }

  async remote(target: RemoteTarget, parent: ImportTarget, headersFor: () => Promise<HeaderList>): Promise<Content> {
    const url = showTarget(target);
    const mirrored = mirrorPath(url, this.#options.mirrors ?? {});
    if (mirrored !== undefined) return this.local(fileTarget(mirrored));
    this.#options.onDependency?.({ kind: "url", name: url });
    const { fetch } = this.host;
    if (!fetch || this.#options.offline) {
      throw new AbsentImport(
        `cannot fetch ${url} while offline`,
        "mirror this URL from a folder, or freeze the import so that it is cached",
      );
    }
    const { content, allowedOrigin } = await this.#download(url, await headersFor(), fetch);
    const origin = parent.kind === "remote" ? originOf(parent) : originOf(target);
    if (origin === originOf(target) || allowedOrigin === "*" || allowedOrigin === origin) return content;
    throw new DhallError("import", `${url} does not allow imports from ${origin}`, {
      hint: "its server must send an Access-Control-Allow-Origin header",
    });
  }

  #download(url: string, headers: HeaderList, fetch: NonNullable<Host["fetch"]>): Promise<Fetched> {
    const key = JSON.stringify([url, headers]);
    const earlier = this.#fetched.get(key);
    // An error collects the places that it passes through, so one evaluation's cannot serve another.
    if (earlier) return earlier.catch(() => download(url, headers, fetch, this.#limits));
    const pending = download(url, headers, fetch, this.#limits);
    this.#fetched.set(key, pending);
    pending.catch(() => this.#fetched.delete(key));
    return pending;
  }

  async #once(dependency: Dependency, read: () => Awaitable<Content | undefined>): Promise<Content | undefined> {
    const key = `${dependency.kind} ${dependency.name}`;
    if (!this.#seen.has(key)) {
      this.#options.onDependency?.(dependency);
      try {
        this.#seen.set(key, await read());
      } catch (cause) {
        throw new DhallError("import", `cannot read ${dependency.name}: ${reasonOf(cause)}`, { cause });
      }
    }
    return this.#seen.get(key);
  }
}
