const PIECE_LENGTH = 30_000;

/** Writes long JSON in pieces: as one text, a large site's largest outputs would take several times their size in memory. */
export class JsonBytes {
  readonly #pieces: Uint8Array[] = [];
  #text = "";
  #separator = "";

  /** Adds JSON as it is. The next item starts a list. */
  add(json: string): void {
    this.#text += json;
    this.#separator = "";
  }

  /** Adds the JSON of a list's next item, with the comma that it needs. */
  addItem(json: string): void {
    this.#text += this.#separator + json;
    this.#separator = ",";
    if (this.#text.length < PIECE_LENGTH) return;
    this.#pieces.push(Buffer.from(this.#text));
    this.#text = "";
  }

  finish(): Uint8Array {
    return Buffer.concat([...this.#pieces, Buffer.from(this.#text)]);
  }
}
