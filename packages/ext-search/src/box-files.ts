/** What a browser needs for the box. They name only each other, so the asset pipeline publishes them as they are. */
export const BOX_FILES: readonly URL[] = [
  new URL("../assets/box.js", import.meta.url),
  new URL("../assets/box.css", import.meta.url),
  new URL("../assets/dialog.css", import.meta.url),
  new URL("../dist/browser/dialog.js", import.meta.url),
];
