import { didYouMean } from "../errors/suggest.ts";
import { argumentOf, constant, TYPES } from "../evaluate/constructors.ts";
import { entriesOf, indexOfLabel, MAP_ENTRY_LABELS, mapEntryTypes } from "../evaluate/fields.ts";
import { emptyList, listOf } from "../evaluate/lists.ts";
import { spend } from "../evaluate/machine.ts";
import type { UnionType, Value, ValueOf } from "../evaluate/value.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import { summarise } from "../print/summary.ts";
import { describeData, entriesOfData, Literal } from "./data.ts";
import { dataError } from "./faults.ts";
import { toJsonValue } from "./from-any-json.ts";
import { attempt, closeCode, ofType, toScalar } from "./from-scalar.ts";
import { isJsonType } from "./json-type.ts";
import { keyValueEntries } from "./key-value-list.ts";
import { into, pathOf, ROOT, type Trail } from "./trail.ts";

export interface ReadRules {
  /** Ignores the fields that a record type lacks. */
  readonly looseRecords?: boolean | undefined;
  /** `strict` refuses data that fits several alternatives of a union, and `none` refuses every union. */
  readonly unions?: "strict" | "none" | undefined;
  /** Takes a list that is missing or null as empty. */
  readonly omissibleLists?: boolean | undefined;
  /** Takes `[{ "key": "a", "value": 1 }]` for a record. */
  readonly listsAsRecords?: boolean | undefined;
  /** Refuses an object for a list of `mapKey` and `mapValue`. */
  readonly noObjectsAsMaps?: boolean | undefined;
}

/** JavaScript data as a value of the given type. */
export function fromData(data: unknown, type: Value, rules: ReadRules = {}, trail: Trail = ROOT): Value {
  return new DataReader(rules).read(data, type, trail);
}

class DataReader {
  readonly #rules: ReadRules;
  /** How often the data did not fit as it was: a field was dropped, a number rounded or a list taken for a record. */
  #misfits = 0;

  constructor(rules: ReadRules) {
    this.#rules = rules;
  }

  read(data: unknown, type: Value, trail: Trail): Value {
    spend(1);
    if (trail.length > maxNesting()) throw new TooDeep();
    const value = data instanceof Literal ? ofType(closeCode(data.code), type) : this.#convert(data, type, trail);
    if (value) return value;
    throw dataError(
      pathOf(trail),
      data === undefined ? "is missing" : `should be ${summarise(type)}, but is ${describeData(data)}`,
    );
  }

  #convert(data: unknown, type: Value, trail: Trail): Value | undefined {
    if (type.kind === "RecordType") return this.#record(data, type, trail);
    if (type.kind === "UnionType") return this.#alternative(data, type, trail);
    if (isJsonType(type)) return toJsonValue(data, trail);
    const isAbsent = data === null || data === undefined;
    const content = argumentOf("Optional", type);
    if (content) return isAbsent ? constant("None", content) : { kind: "Some", value: this.read(data, content, trail) };
    const item = argumentOf("List", type);
    if (item) {
      const items = isAbsent && this.#rules.omissibleLists ? [] : this.#items(data, item, trail);
      return items && (items.length > 0 ? listOf(items) : emptyList(type));
    }
    if (type === TYPES.Double && typeof data === "bigint" && !isExactDouble(data)) this.#misfits++;
    return toScalar(data, type);
  }

  #items(data: unknown, item: Value, trail: Trail): Value[] | undefined {
    if (Array.isArray(data)) return Array.from(data, (each, index) => this.read(each, item, into(trail, index)));
    const types = this.#rules.noObjectsAsMaps ? undefined : mapEntryTypes(item);
    if (!types || !(types.key === TYPES.Text || types.key.kind === "UnionType")) return undefined;
    return entriesOfData(data)?.map(([key, each]) => ({
      kind: "Record",
      labels: MAP_ENTRY_LABELS,
      values: [this.read(key, types.key, into(trail, key)), this.read(each, types.value, into(trail, key))],
    }));
  }

  #record(data: unknown, type: ValueOf<"RecordType">, trail: Trail): Value | undefined {
    const listed = this.#rules.listsAsRecords ? keyValueEntries(data, trail) : undefined;
    const entries = listed ?? entriesOfData(data);
    if (!entries) return undefined;
    const extra = entries
      .filter(([key, each]) => each !== undefined && indexOfLabel(type, key) < 0)
      .map(([key]) => key);
    if (extra[0] !== undefined && !this.#rules.looseRecords) {
      throw dataError(pathOf(into(trail, extra[0])), "is no field of its type", didYouMean(extra[0], type.labels));
    }
    this.#misfits += extra.length + (listed ? 1 : 0);
    const given = new Map(entries);
    const values = entriesOf(type).map(([label, field]) => this.read(given.get(label), field, into(trail, label)));
    return { kind: "Record", labels: type.labels, values };
  }

  /** The first of the alternatives that lose the least of the data. */
  #alternative(data: unknown, type: UnionType, trail: Trail): Value | undefined {
    const { unions } = this.#rules;
    if (unions === "none")
      throw dataError(pathOf(trail), `would be of the union ${summarise(type)}, and unions are refused`);
    let best: { value: Value; misfits: number } | undefined;
    // A name comes first: it would also fit an alternative that holds any text.
    for (const [label, content] of entriesOf(type).sort(([, a], [, b]) => (a ? 1 : 0) - (b ? 1 : 0))) {
      const trial = new DataReader(this.#rules);
      const payload = content && attempt(() => trial.read(data, content, trail));
      if (content ? !payload : data !== label) continue;
      if (best && unions === "strict")
        throw dataError(pathOf(trail), `fits more than one alternative of ${summarise(type)}`);
      if (best && best.misfits <= trial.#misfits) continue;
      best = { value: { kind: "Alternative", type, label, payload }, misfits: trial.#misfits };
      if (best.misfits === 0 && unions !== "strict") break;
    }
    this.#misfits += best?.misfits ?? 0;
    return best?.value;
  }
}

function isExactDouble(whole: bigint): boolean {
  const rounded = Number(whole);
  return Number.isFinite(rounded) && BigInt(rounded) === whole;
}
