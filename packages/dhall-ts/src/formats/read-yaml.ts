import { isCollection, isNode, parseAllDocuments, parseDocument, visit } from "yaml";
import { Decimal } from "../convert/data.ts";
import { type DataPath, DhallError, reasonOf } from "../errors/dhall-error.ts";
import type { Source, Span } from "../errors/source.ts";
import { TooDeep } from "../limits.ts";

/** An alias inside an anchor counts once for each use of that anchor, so this stops a text that explodes. */
const MOST_ALIAS_USES = 10_000_000;

/** Several documents are a list. */
export function readYaml(source: Source): unknown {
  // Of one length, so that offsets hold: the library does not take a lone carriage return for the end of a line.
  const text = source.text.replace(/\r(?!\n)/g, "\n");
  const documents = parseAllDocuments(text, {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    resolveKnownTags: false,
  });
  const data = documents.map((document) => {
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw new TooDeep({ start: error.pos[0] });
    if (error)
      throw new DhallError("syntax", error.message, { source, span: { start: error.pos[0], end: error.pos[1] } });
    visit(document, {
      Pair(_, { key }) {
        if (!isCollection(key)) return;
        throw new DhallError("syntax", "a key must be plain text", { source, span: { start: key.range?.[0] } });
      },
      Scalar(role, scalar) {
        if (role === "key" && typeof scalar.value !== "symbol") scalar.value = scalar.source ?? scalar.value;
        else if (typeof scalar.value === "number") scalar.value = new Decimal(scalar.value);
      },
    });
    try {
      return document.toJS({ mapAsMap: true, maxAliasCount: MOST_ALIAS_USES });
    } catch (cause) {
      if (cause instanceof RangeError) throw cause;
      throw new DhallError("syntax", reasonOf(cause), { source });
    }
  });
  return data.length > 1 ? data : (data[0] ?? null);
}

/** Where a part of a YAML or JSON document is written, or else the nearest part around it. */
export function spanInDocument(text: string, path: DataPath): Span {
  const document = parseDocument(text, { prettyErrors: false });
  for (let length = path.length; length > 0; length--) {
    const node = document.getIn(path.slice(0, length), true);
    if (isNode(node) && node.range) return { start: node.range[0], end: node.range[1] };
  }
  return {};
}
