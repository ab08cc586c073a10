import type { ProseFacts } from "../site/facts.ts";

/** What a prose format makes of a text. */
export interface ParsedProse {
  /** With URLs as written: the host adds the base path and resolves references. */
  readonly html: string;
  /** Without markup. It is read only where it is needed, so it may be a getter. */
  readonly text: string;
  readonly facts: Partial<ProseFacts>;
}
