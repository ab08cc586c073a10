export type Limiter = <Result>(task: () => Promise<Result>) => Promise<Result>;

/** Runs at most `slots` tasks at once. The others wait, in order. */
export function limitConcurrency(slots: number): Limiter {
  const waiting: (() => void)[] = [];
  let free = slots;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((resume) => waiting.push(resume));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
