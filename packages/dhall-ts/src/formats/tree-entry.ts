/** A user or a group, by its number or its name. */
export type Owner = number | string;

export interface Metadata {
  readonly user: Owner | undefined;
  readonly group: Owner | undefined;
  /** Bits of permission to set. */
  readonly granted: number;
  /** Bits of permission to clear. Those in neither stay as they are. */
  readonly withheld: number;
}

/** A file, or with no `content` a folder. */
export interface TreeEntry {
  /** The names that lead to it from the root. */
  readonly names: readonly string[];
  readonly content: string | Uint8Array | undefined;
  readonly metadata?: Metadata | undefined;
}
