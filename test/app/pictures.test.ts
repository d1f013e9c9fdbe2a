import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../src/app/cells/markdown.ts';
import { headingsIn, isPlainParagraph } from '../../src/app/cells/plain-text.ts';
import { heatmapPixels } from '../../src/app/figures/heatmap-pixels.ts';
import { reduceByMaximum, wholeOf } from '../../src/app/figures/reduce.ts';

test('one bad entry never disappears from a reduced heatmap', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 90 }),
      fc.nat(),
      fc.constantFrom(3, Infinity, NaN),
      (n, seed, bad) => {
        const grid = { rows: n, columns: n, values: new Float32Array(n * n).fill(-16) };
        const at = seed % (n * n);
        grid.values[at] = bad;
        const { step, worst } = reduceByMaximum(grid, wholeOf(grid), 16);
        expect(worst.length).toBeLessThanOrEqual(16);
        expect(worst[Math.floor(Math.floor(at / n) / step[0])][Math.floor((at % n) / step[1])]).toBe(at);
      },
    ),
  );
});

test('the ends of the scale, zero, ∞, NaN and categories each have their own pixel', () => {
  const colours = (values, colouring, offset = 0) => {
    const grid = { rows: 1, columns: values.length, values: Float32Array.from(values), offset };
    const bytes = heatmapPixels(grid, reduceByMaximum(grid, wholeOf(grid)), colouring);
    return Buffer.from(bytes).toString('hex').match(/.{8}/g).join(' ');
  };
  const scale = { low: -16, high: 0 };
  expect(colours([-20, -16, 0, 5], { scale })).toBe('440154ff 440154ff fde725ff fde725ff');
  expect(colours([-Infinity, Infinity, NaN], { scale })).toBe('00000000 e8384fff 9aa0a6ff');
  expect(colours([0], { scale }, -16)).toBe('440154ff');
  expect(colours([1, 0, -1], { scale, categories: ['a', 'b'] })).toBe('0072b2ff d55e00ff 00000000');
});

test('text that is shown without the Markdown renderer would come out of it unchanged', () => {
  const unit = fc.constantFrom(...'aaaaaéé  ,.:;?1\n\n', ...`*_-#'"<&[!>=|~$\\`);
  const plain = fc.string({ unit, minLength: 2, maxLength: 8 }).filter(isPlainParagraph);
  fc.assert(
    fc.property(plain, (text) => void expect(renderMarkdown(text)).toBe(`<p>${text}</p>\n`)),
    { numRuns: 1000 },
  );
});

test('the sections of a text are the headings that Markdown draws', () => {
  const text = '## One\n```\n## code\n~~~\n```\n### deeper\n## Two\n~~~\n## never closed';
  const drawn = Array.from(renderMarkdown(text).matchAll(/<h2>(.*)<\/h2>/g), (match) => match[1]);
  expect([headingsIn(text), drawn]).toEqual([
    ['One', 'Two'],
    ['One', 'Two'],
  ]);
});

test('Markdown keeps HTML as text, and loads nothing from elsewhere', () => {
  const html = renderMarkdown(
    '<img src=x onerror=alert(1)> ![a](https://example.org/a.png) [b](javascript:alert(1)) $<i>$',
  );
  expect(html).not.toMatch(/<img|<i>|href="javascript/);
});

test('Markdown finds mathematics, and leaves prices alone', () => {
  const typeset = (tex, display) => (display ? `[[${tex}]]` : `[${tex}]`);
  expect(renderMarkdown('$a_1 * b_2$ and $$x$$ for $5 or $6', typeset)).toBe(
    '<p>[a_1 * b_2] and [[x]] for $5 or $6</p>\n',
  );
});
