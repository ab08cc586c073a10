import { SiteError } from "../src/diagnostics/site-error.ts";

/** The error that reading `text` gives, with the text that it points at and that text's line. */
export async function faultOf(read: (text: string) => unknown, text: string) {
  try {
    await read(text);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const { offset = -1, length = 0, hint } = error.details;
    const line = text.slice(0, offset).split("\n").length;
    return { message: error.message, hint, line, at: text.slice(offset, offset + length) };
  }
  throw new Error(`${JSON.stringify(text)} was accepted`);
}
