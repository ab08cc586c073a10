import { expect } from "vitest";
import { DhallError } from "../dist/index.js";

/** A host over plain objects, in the folder /site. The objects may change between evaluations. */
export function memoryHost(files = {}, variables = {}) {
  const cached = new Map();
  return {
    directory: "/site",
    readFile: (path) => files[path.replace(/^\/site\//, "")],
    readVariable: (name) => variables[name],
    cache: { read: (hash) => cached.get(hash), write: (hash, bytes) => void cached.set(hash, bytes) },
    cached,
  };
}

export async function failure(pending: Promise<unknown>) {
  const error = await pending.then(
    () => "no error",
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(DhallError);
  return error;
}

/** The Prelude's JSON type, and a value of it around a body. */
const CONSTRUCTORS = `{ array : List JSON -> JSON, bool : Bool -> JSON, double : Double -> JSON, integer : Integer -> JSON
  , null : JSON, object : List { mapKey : Text, mapValue : JSON } -> JSON, string : Text -> JSON }`;
export const JSON_TYPE = `forall (JSON : Type) -> forall (json : ${CONSTRUCTORS}) -> JSON`;
export const jsonValue = (body: string) => `\\(JSON : Type) -> \\(json : ${CONSTRUCTORS}) -> ${body}`;
