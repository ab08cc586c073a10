export type Awaitable<T> = T | Promise<T>;

/**
 * Everything outside that an import can reach. What is left out is absent: with no `readFile`, no file exists.
 * An error thrown by `readFile` or `readVariable` ends the evaluation, and `?` does not recover from it.
 */
export interface Host {
  /** Gives undefined where there is no such file. Paths use `/`. */
  readonly readFile?: ((path: string) => Awaitable<Uint8Array | string | undefined>) | undefined;
  readonly readVariable?: ((name: string) => Awaitable<string | undefined>) | undefined;
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Where imports with a `sha256:` are kept. What it gives back is verified. */
  readonly cache?: ImportCache | undefined;
  /** The folder that relative paths start from. Without it, `readFile` gets them as they are. */
  readonly directory?: string | undefined;
  /** The folder that `~` stands for. */
  readonly home?: string | undefined;
  /** The folder that holds `dhall/headers.dhall`. Without it, no headers of the user's are read or sent. */
  readonly configHome?: string | undefined;
  /** The hexadecimal SHA-256 of some bytes, where there is a faster one than Web Crypto's. */
  readonly sha256?: ((bytes: Uint8Array) => Awaitable<string>) | undefined;
}

export interface ImportCache {
  read(hash: string): Awaitable<Uint8Array | undefined>;
  write(hash: string, bytes: Uint8Array): Awaitable<void>;
}

/** A file or variable that was read or found absent, or a URL that was asked for. */
export interface Dependency {
  readonly kind: "file" | "variable" | "url";
  readonly name: string;
}

export interface ImportOptions {
  readonly host?: Host | undefined;
  /** Treats every URL as absent, unless a mirror or the cache has it. */
  readonly offline?: boolean | undefined;
  /** For a URL prefix, the folder to read in its place. */
  readonly mirrors?: Readonly<Record<string, string>> | undefined;
  /** As `variables`, but also in scope of local imports. Other Dhall tools cannot read a file that uses one. */
  readonly globals?: Readonly<Record<string, unknown>> | undefined;
  readonly onDependency?: ((dependency: Dependency) => void) | undefined;
}
