/** A handle on bytes that the host keeps. It is plain data, and cheap to hash and to send. */
export interface Stored {
  readonly $digest: string;
  /** Where the bytes are. Only the host reads this, and no hash covers it. */
  readonly $place: string;
}

/** Short text as it is, or a handle on long text or on bytes. */
export type Contents = string | Stored;
