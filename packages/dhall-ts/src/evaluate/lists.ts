import { checkItems, spend } from "./machine.ts";
import { stuck, type Value } from "./value.ts";

const NO_ITEMS: Value[] = [];

/**
 * A list is the start of `front`, reversed, then the start of `back`. Lists share those arrays: the one that uses all
 * of an array may grow it in place, unseen by the others. So a fold that adds to either end takes linear time.
 */
export class ListValue {
  declare readonly kind: "List";
  declare readonly length: number;
  /** The annotation of an empty list. */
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

  reversed(): ListValue {
    return new ListValue(this.back, this.length - this.frontLength, this.front, this.length, this.type);
  }

  /** Copies the shorter of the two. */
  concat(other: ListValue): ListValue {
    const length = this.length + other.length;
    checkItems(length);
    spend(Math.min(this.length, other.length));
    if (this.length >= other.length) {
      const back = growable(this.back, this.length - this.frontLength);
      for (let index = 0; index < other.length; index++) back.push(other.at(index));
      return new ListValue(this.front, this.frontLength, back, length);
    }
    const front = growable(other.front, other.frontLength);
    for (let index = this.length - 1; index >= 0; index--) front.push(this.at(index));
    return new ListValue(front, front.length, other.back, length);
  }
}

function growable(items: Value[], used: number): Value[] {
  if (used > 0 && items.length === used) return items;
  spend(used >> 2);
  return items.slice(0, used);
}

/** Takes the array over. It must not be empty. */
export function listOf(items: Value[]): Value {
  return new ListValue(NO_ITEMS, 0, items, items.length);
}

export function emptyList(type: Value): Value {
  return new ListValue(NO_ITEMS, 0, NO_ITEMS, 0, type);
}

export function append(left: Value, right: Value): Value {
  if (left.kind === "List" && left.length === 0) return right;
  if (right.kind === "List" && right.length === 0) return left;
  return left.kind === "List" && right.kind === "List" ? left.concat(right) : stuck("#", [left, right]);
}
