export const EXIT = { ok: 0, siteFault: 1, wrongCall: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function statusOf(ok: boolean): ExitStatus {
  return ok ? EXIT.ok : EXIT.siteFault;
}

/** A fault in the arguments, as opposed to one in the site. */
export class WrongCall extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}
