const MIB = 1024 * 1024;

/** Bounds set well above real use, so that a runaway input gets a quick error and not a crash. */
export const LIMITS = {
  articleBytes: 32 * MIB,
  /** Levels of nesting in CommonMark, JSON, YAML, templates and generated sections. */
  nesting: 100,
  commandSeconds: 60,
  commandOutputBytes: 256 * MIB,
} as const;
