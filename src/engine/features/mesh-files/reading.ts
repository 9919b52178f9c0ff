import { SceneError } from '../../common/scene-error.js';

/** Await it often: it lets the page run when that is due. */
export type Pause = () => Promise<void> | undefined;

/** A loop that awaits a pause for each of its items would spend its time on asking the clock. */
export const isPauseDue = (index: number): boolean => (index & 4095) === 0;

export const invalid = (message: string): SceneError => new SceneError('format', message);

/** A part of a file, as a message shows it. */
export const excerpt = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Some programs write the decimal comma of their user's language. */
export function numberOf(word: string): number {
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(',', '.')) : value;
}

/** Whether a word is how C prints what is not finite, such as `nan`, `-inf` or `1.#IND`, and so no sign of damage. */
export const spellsNonFinite = (word: string): boolean => /nan|inf|#ind/i.test(word);

/** Each line that says something, with its number. A comment starts at a `#`, and a `\` joins the next line. */
export function* linesOf(text: string): Generator<[line: string, number: number]> {
  let number = 0;
  let joined = '';
  for (const [, written] of text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    number++;
    const comment = written.search(/(^|\s)#/);
    const line = (comment < 0 ? written : written.slice(0, comment)).trim();
    if (line.endsWith('\\')) {
      joined += `${line.slice(0, -1)} `;
    } else {
      if (joined || line) yield [(joined + line).trim(), number];
      joined = '';
    }
  }
}
