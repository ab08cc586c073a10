import { DhallError } from "../errors/dhall-error.ts";
import { constant, TYPES } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { mapType } from "../evaluate/fields.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import type { Closed, RemoteTarget } from "../syntax/expression.ts";
import type { HeaderList } from "./remote.ts";

const HEADERS = mapType(TYPES.Text);
const OLDER_HEADERS = constant("List", {
  kind: "RecordType",
  labels: ["header", "value"],
  values: [TYPES.Text, TYPES.Text],
});

/** Of a list of two-field records, whose first field is a text. */
function pairsOf(list: Value): [string, Value][] {
  return (list as ValueOf<"List">).toArray().map((entry) => {
    const [key, value] = (entry as ValueOf<"Record">).values as [ValueOf<"Text">, Value];
    return [key.value, value];
  });
}

function headersOf(list: Value): HeaderList {
  return pairsOf(list).map(([name, value]) => [name, (value as ValueOf<"Text">).value]);
}

/** What follows `using`. */
export function inlineHeaders({ type, value }: Closed): HeaderList {
  if (equivalent(type, HEADERS) || equivalent(type, OLDER_HEADERS)) return headersOf(value);
  throw new DhallError("type", "headers must have the type List { mapKey : Text, mapValue : Text }");
}

/** What the user's own configuration sends to this target's origin. */
export function originHeaders({ type, value }: Closed, { scheme, authority }: RemoteTarget): HeaderList {
  if (!equivalent(type, mapType(HEADERS))) {
    throw new DhallError("type", "DHALL_HEADERS or headers.dhall must map each origin to a map of headers");
  }
  const origin = /:\d+$/.test(authority) ? authority : `${authority}:${scheme === "https" ? 443 : 80}`;
  const found = pairsOf(value).find(([key]) => key === origin);
  return found ? headersOf(found[1]) : [];
}

export function overriding(inline: HeaderList, configured: HeaderList): HeaderList {
  const taken = new Set(configured.map(([name]) => name.toLowerCase()));
  return [...inline.filter(([name]) => !taken.has(name.toLowerCase())), ...configured];
}

export function originOf({ scheme, authority }: RemoteTarget): string {
  return `${scheme}://${authority}`;
}
