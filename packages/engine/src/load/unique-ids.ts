/** The ids of one page's elements. */
export class UniqueIds {
  /** For each id in use, the next number to try after it. */
  readonly #ids: Map<string, number>;

  constructor(used: readonly string[] = []) {
    this.#ids = new Map(used.map((id) => [id, 1]));
  }

  /** `wanted`, or `wanted-1` and so on where the page has it already. */
  take(wanted: string): string {
    let id = wanted;
    let count = this.#ids.get(wanted) ?? 1;
    while (this.#ids.has(id)) id = `${wanted}-${count++}`;
    this.#ids.set(wanted, count).set(id, id === wanted ? count : 1);
    return id;
  }
}
