import { type DataPath, DhallError, describePath } from "../errors/dhall-error.ts";

/** `predicate` goes on from the name of the part, as in "is not text". */
export function dataError(path: DataPath, predicate: string, hint?: string): DhallError {
  const subject = path.length === 0 ? "the value" : `\`${describePath(path)}\``;
  return new DhallError("convert", `${subject} ${predicate}`, { path: [...path], hint });
}
