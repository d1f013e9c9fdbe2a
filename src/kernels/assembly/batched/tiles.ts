// The Thomas sweep on tiles of 16 interleaved systems of doubles, each tile in one piece. A row of a tile
// fits in eight registers and the whole of it in the cache, so memory is crossed once and not twice.
import { entry } from './strip';
import { next, TriFactors } from './tridiagonal';

const ROW: usize = 128;

/**
 * Takes the recurrence from row y through `count` more rows. Their coefficients start at `aAt` and `sAt`.
 * Meanwhile it draws the next tile into the cache, from `ahead` on, in four streams `gap` apart: one stream
 * gets two thirds of what memory can deliver. WebAssembly has no prefetch, so it reads a word of each line,
 * and returns these, lest the compiler drop the loads.
 */
function recur(
  y: usize,
  count: usize,
  aAt: usize,
  sAt: usize,
  isForward: bool,
  ahead: usize,
  gap: usize,
): u32 {
  let touched: u32 = 0;
  const step: isize = isForward ? ROW : -ROW;
  const move: isize = isForward ? 8 : -8;
  let x0 = v128.load(y, 0);
  let x1 = v128.load(y, 16);
  let x2 = v128.load(y, 32);
  let x3 = v128.load(y, 48);
  let x4 = v128.load(y, 64);
  let x5 = v128.load(y, 80);
  let x6 = v128.load(y, 96);
  let x7 = v128.load(y, 112);
  for (; count > 0; count--, aAt += move, sAt += move, ahead += 16) {
    y += step;
    touched |= load<u32>(ahead + (count & 3) * gap);
    const a = entry<f64>(aAt, 0);
    const s = entry<f64>(sAt, 0);
    // Offsets written into the loads and stores cost no addition.
    v128.store(y, (x0 = inline.always(next<f64>(v128.load(y, 0), a, x0, isForward, s))), 0);
    v128.store(y, (x1 = inline.always(next<f64>(v128.load(y, 16), a, x1, isForward, s))), 16);
    v128.store(y, (x2 = inline.always(next<f64>(v128.load(y, 32), a, x2, isForward, s))), 32);
    v128.store(y, (x3 = inline.always(next<f64>(v128.load(y, 48), a, x3, isForward, s))), 48);
    v128.store(y, (x4 = inline.always(next<f64>(v128.load(y, 64), a, x4, isForward, s))), 64);
    v128.store(y, (x5 = inline.always(next<f64>(v128.load(y, 80), a, x5, isForward, s))), 80);
    v128.store(y, (x6 = inline.always(next<f64>(v128.load(y, 96), a, x6, isForward, s))), 96);
    v128.store(y, (x7 = inline.always(next<f64>(v128.load(y, 112), a, x7, isForward, s))), 112);
  }
  return touched;
}

export function sweepTiles(factors: TriFactors, data: usize, n: usize, tiles: usize): u32 {
  const quarter = (n * ROW) / 4;
  let touched: u32 = 0;
  const a = factors.a;
  const reciprocals = factors.reciprocals;
  const first = entry<f64>(reciprocals, 0);
  const lastCHat = factors.cHat + 8 * (n - 2);
  for (; tiles > 0; tiles--, data += n * ROW) {
    for (let y = data; y < data + ROW; y += 16) v128.store(y, f64x2.mul(first, v128.load(y)));
    const ahead = tiles > 1 ? data + n * ROW : data;
    touched |= inline.always(recur(data, n - 1, a + 8, reciprocals + 8, true, ahead, quarter));
    const last = data + (n - 1) * ROW;
    touched |= inline.always(recur(last, n - 1, lastCHat, lastCHat, false, ahead + quarter / 2, quarter));
  }
  return touched;
}
