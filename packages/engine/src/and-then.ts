/** Calls `after` when `work` has returned or thrown; where it gives a promise, when that has settled. */
export function andThen<Result>(work: () => Result, after: () => void): Result {
  let isPending = false;
  try {
    const result = work();
    isPending = result instanceof Promise;
    if (result instanceof Promise) result.then(after, after);
    return result;
  } finally {
    if (!isPending) after();
  }
}
