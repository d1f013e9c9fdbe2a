import { expect, test } from 'vitest';
import { experiment } from '../../src/lessons/cells.ts';
import { copiedLink, eventually, field, linkTo, press, settled, withBrowser } from '../support/page.ts';

const { open } = withBrowser();

const rowOf = (page, name) => page.getByRole('row', { name }).getByRole('cell').last().textContent();

test('errors are made by clicking and by keyboard, until a stronger decoder is needed', async () => {
  const page = await settled(await open(linkTo([experiment('list-decoder', { errors: '0', clicked: '' })])));
  const board = page.getByRole('application', { name: 'The received word' });
  const errorsAre = (count) => eventually(() => rowOf(page, 'Wrong symbols')).toBe(`${count} of 30`);
  async function click(symbol, place) {
    const { width, height } = await board.boundingBox();
    await board.click({ position: { x: ((place - 0.5) * width) / 30, y: ((symbol - 0.5) * height) / 31 } });
  }

  await click(9, 1);
  await errorsAre(1);
  await click(4, 1);
  await eventually(() => field(page, 'Clicks').inputValue()).toBe('4:1');
  await click(4, 1);
  await errorsAre(0);

  // 1 + x + x³ is never 1 + x, so each cell of this diagonal is an error. The diagonal is a codeword too.
  await click(2, 1);
  for (let place = 2; place <= 16; place++)
    for (const key of ['ArrowRight', 'ArrowDown', place % 2 ? 'Enter' : 'Space'])
      await page.keyboard.press(key);
  await errorsAre(16);
  await page.getByText('Row 17, column 16: received wrong').waitFor();
  expect([await rowOf(page, 'at distance 14'), await rowOf(page, 'at distance 16')]).toEqual([
    '1, 1, 0, 0',
    '1, 1, 0, 1',
  ]);
  for (const key of ['ArrowRight', 'Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await errorsAre(18);
  expect(await page.getByText('The message is on the list').count()).toBe(0);

  expect(await field(page, 'Multiplicity r').count()).toBe(0);
  await field(page, 'Decoder').selectOption('guruswami-sudan');
  await field(page, 'Multiplicity r').waitFor();
  await field(page, 'List size ℓ').fill('6');
  await page.getByText('The message is on the list').waitFor();
  const shared = await settled(await open(await copiedLink(page)));
  expect(await rowOf(shared, 'Found, at distance 18')).toBe('1, 1, 0, 1');
  await press(page, 'Clicks: clear');
  await errorsAre(0);
});

test('the blocks follow the field, and swelling fractions show progress and can be stopped', async () => {
  const page = await settled(await open(linkTo([experiment('minimal-realization')])));
  const blocks = () => page.locator('.grid-outline').count();
  expect(await blocks()).toBe(2);
  await field(page, 'Field').selectOption('5');
  await eventually(blocks).toBe(4);

  // Over the rationals these swell for ten seconds or more, before they reach the limit.
  const entry = (k) => `(s + ${k + 1})^31/(s^2 + 3*s + 7)^16`;
  const W = [0, 4, 8, 12].map((k) => [k, k + 1, k + 2, k + 3].map(entry).join(', ')).join('\n');
  await field(page, 'Field').selectOption('0');
  await eventually(blocks).toBe(2);
  await field(page, 'W(s)').fill(W);
  await press(page, 'Run');
  await page.getByText('The fractions have reached').waitFor();
  await press(page, 'Stop');
  await page.getByText('Stopped.').waitFor();
  await field(page, 'Example').selectOption('fibonacci');
  await page.getByText('F over ℚ, of order 2').waitFor();
});
