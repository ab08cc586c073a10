/** One mount of a site, as the others see it. */
export interface SiteMount {
  readonly prefix: string;
  /** What the configuration calls the mount. */
  readonly title: string | undefined;
  /** The mount's language, as a tag such as `pt-BR`. */
  readonly lang?: string | undefined;
  /** Present where the site has `languages`. */
  readonly language?: MountLanguage | undefined;
  /** The name of the mount's version, where a manual has several. */
  readonly version?: string | undefined;
  /** For an older version of a manual: the prefix of the current one. */
  readonly versionOf?: string | undefined;
}

/** The entry of `languages` that a mount is for. */
export interface MountLanguage {
  /** The entry's key, which is also the language's folder and the start of its URLs. */
  readonly code: string;
  /** What the configuration calls the language. */
  readonly label: string | undefined;
  /** For a mount under a language's code: the prefix of the written mount that it translates. */
  readonly translationOf: string | undefined;
}

/** The same page in another language, or in another version of a manual. */
export interface Counterpart {
  /** The prefix of the page's mount. */
  readonly prefix: string;
  /** The page's destination. */
  readonly url: string;
  readonly title: string;
  /** The language of the page's mount. */
  readonly lang: string;
  readonly version: string | undefined;
  /** True where the page only shows the default language's text. */
  readonly untranslated: boolean;
}
