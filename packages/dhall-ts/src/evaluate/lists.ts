import { stuck } from "./constructors.ts";
import { checkItems, spend } from "./machine.ts";
import { checkMemory } from "./memory.ts";
import type { ListValue, Value } from "./value.ts";

const NO_ITEMS: Value[] = [];
/** For each item added: its place, the room to spare, and the old array while it is copied. */
const BYTES_TO_GROW = 48;

/**
 * A stored list is the start of `front`, reversed, then the start of `back`. Lists share those arrays: the one that uses all
 * of an array may grow it in place, unseen by the others. So a fold that adds to either end takes linear time.
 */
class StoredList implements ListValue {
  declare readonly kind: "List";
  declare readonly length: number;
  declare readonly type: Value | undefined;
  declare private readonly front: Value[];
  declare private readonly frontLength: number;
  declare private readonly back: Value[];

  constructor(front: Value[], frontLength: number, back: Value[], length: number, type?: Value) {
    this.kind = "List";
    this.length = length;
    this.type = type;
    this.front = front;
    this.frontLength = frontLength;
    this.back = back;
  }

  at(index: number): Value {
    return (
      index < this.frontLength ? this.front[this.frontLength - 1 - index] : this.back[index - this.frontLength]
    ) as Value;
  }

  toArray(): Value[] {
    const back = this.back.slice(0, this.length - this.frontLength);
    return this.frontLength === 0 ? back : this.front.slice(0, this.frontLength).reverse().concat(back);
  }

  reversed(): StoredList {
    return new StoredList(this.back, this.length - this.frontLength, this.front, this.length, this.type);
  }

  prepended(item: Value): StoredList {
    checkItems(this.length + 1);
    const front = growable(this.front, this.frontLength);
    front.push(item);
    return new StoredList(front, front.length, this.back, this.length + 1);
  }

  /** Copies the shorter of the two. */
  concat(other: StoredList): StoredList {
    const length = this.length + other.length;
    checkItems(length);
    spend(Math.min(this.length, other.length));
    checkMemory(Math.min(this.length, other.length) * BYTES_TO_GROW);
    if (this.length >= other.length) {
      const back = growable(this.back, this.length - this.frontLength);
      for (let index = 0; index < other.length; index++) back.push(other.at(index));
      return new StoredList(this.front, this.frontLength, back, length);
    }
    const front = growable(other.front, other.frontLength);
    for (let index = this.length - 1; index >= 0; index--) front.push(this.at(index));
    return new StoredList(front, front.length, other.back, length);
  }
}

function growable(items: Value[], used: number): Value[] {
  if (used > 0 && items.length === used) return items;
  spend(used >> 2);
  return items.slice(0, used);
}

/** Takes the array over. It must not be empty. */
export function listOf(items: Value[]): Value {
  return new StoredList(NO_ITEMS, 0, items, items.length);
}

/** A list that makes each item as it is read, so that a fold over it keeps none. It must not be empty. */
export class ComputedList implements ListValue {
  readonly kind = "List";
  readonly type = undefined;
  readonly length: number;
  readonly at: (index: number) => Value;
  #stored: StoredList | undefined;

  constructor(length: number, at: (index: number) => Value) {
    this.length = length;
    this.at = at;
  }

  toArray(): Value[] {
    return this.stored().toArray();
  }

  stored(): StoredList {
    const { length, at } = this;
    this.#stored ??= new StoredList(
      NO_ITEMS,
      0,
      Array.from({ length }, (_, index) => at(index)),
      length,
    );
    return this.#stored;
  }
}

/** The same list with its items in memory, which is what other lists are made from. */
export function stored(list: ListValue): StoredList {
  return list instanceof StoredList ? list : (list as ComputedList).stored();
}

export function emptyList(type: Value): Value {
  return new StoredList(NO_ITEMS, 0, NO_ITEMS, 0, type);
}

export function append(left: Value, right: Value): Value {
  if (left.kind === "List" && left.length === 0) return right;
  if (right.kind === "List" && right.length === 0) return left;
  return left.kind === "List" && right.kind === "List" ? stored(left).concat(stored(right)) : stuck("#", [left, right]);
}

/** `[ item ] # list` */
export function prepend(item: Value, list: Value): Value {
  return list.kind === "List" ? stored(list).prepended(item) : append(listOf([item]), list);
}
