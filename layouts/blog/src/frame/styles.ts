/** The blog's own stylesheets, which join the theme's. */
export const STYLES: readonly URL[] = ["page", "listing", "pictures", "reading"].map(
  (name) => new URL(`../../assets/${name}.css`, import.meta.url),
);
