/** Whether Markdown would leave the text as it is: lines of words and stops, each starting with a letter. */
export function isPlainParagraph(text: string): boolean {
  return (
    text === '' ||
    text.split('\n').every((line) => /^\p{L}[\p{L}\d ,.:;?]*$/u.test(line) && !line.endsWith(' '))
  );
}

/** The second-level headings, without what looks like one in a fenced block of code. */
export function headingsIn(text: string): string[] {
  const marks = text.matchAll(/^(```|~~~)[^]*?(?:^\1|(?![^]))|^## (.+)/gm);
  return Array.from(marks).flatMap(([, , heading]) => heading ?? []);
}
