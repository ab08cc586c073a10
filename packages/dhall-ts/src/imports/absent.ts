import { DhallError } from "../errors/dhall-error.ts";

/** An import that is not there, the one fault that `?` recovers from. */
export class AbsentImport extends DhallError {
  constructor(message: string, hint?: string) {
    super("import", message, { hint });
  }
}
