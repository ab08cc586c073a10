// What outlives a reload of this tab. A browser that blocks storage only makes the toolbar forgetful.

export function remember(key, value) {
  try {
    sessionStorage.setItem(`kitchen-sink:${key}`, JSON.stringify(value ?? null));
  } catch {}
}

export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`kitchen-sink:${key}`));
  } catch {
    return null;
  }
}
