// The sweeps of solvers/batched/thomas.ts and periodic-tridiagonal.ts.
import { eliminate, entry, scale, Strip, subtract } from './strip';

/** The addresses of the vectors. The last two are only for a periodic matrix. */
@unmanaged
export class TriFactors {
  a: usize;
  reciprocals: usize;
  cHat: usize;
  z: usize;
  /** The last entry of v, and 1/(1 + vᵀz). */
  corner: usize;
}

/** (y − a·x)·s, or without s on the way back. */
export function next<T>(y: v128, a: v128, x: v128, isScaled: bool, s: v128): v128 {
  const difference = v128.sub<T>(y, v128.mul<T>(a, x));
  return isScaled ? v128.mul<T>(s, difference) : difference;
}

function storeNext<T>(y: usize, a: v128, x: v128, isScaled: bool, s: v128): v128 {
  const value = inline.always(next<T>(v128.load(y), a, x, isScaled, s));
  v128.store(y, value);
  return value;
}

/**
 * Takes the recurrence from row y through the next four, `step` apart, with the last value in a register.
 * Four rows at once keep four streams from memory going. Their coefficients start at `a` and `s`.
 */
function fourRows<T>(width: usize, y: usize, step: isize, a: usize, s: usize, isForward: bool): void {
  const way: usize = isForward ? 1 : -1;
  const a0 = entry<T>(a, 0);
  const a1 = entry<T>(a, way);
  const a2 = entry<T>(a, 2 * way);
  const a3 = entry<T>(a, 3 * way);
  const s0 = entry<T>(s, 0);
  const s1 = entry<T>(s, way);
  const s2 = entry<T>(s, 2 * way);
  const s3 = entry<T>(s, 3 * way);
  for (const end = y + width; y < end; y += 16) {
    let x = inline.always(storeNext<T>(y + step, a0, v128.load(y), isForward, s0));
    x = inline.always(storeNext<T>(y + 2 * step, a1, x, isForward, s1));
    x = inline.always(storeNext<T>(y + 3 * step, a2, x, isForward, s2));
    inline.always(storeNext<T>(y + 4 * step, a3, x, isForward, s3));
  }
}

export function sweepThomas<T>(factors: TriFactors, strip: Strip): void {
  const n = strip.rows;
  const stride = strip.stride;
  const width = strip.width;
  const data = strip.data;
  const a = factors.a;
  const reciprocals = factors.reciprocals;
  const cHat = factors.cHat;
  const grouped = (n - 1) & ~3;
  scale<T>(width, data, entry<T>(reciprocals, 0));
  for (let i: usize = 1; i <= grouped; i += 4) {
    const at = i * sizeof<T>();
    inline.always(fourRows<T>(width, data + (i - 1) * stride, stride, a + at, reciprocals + at, true));
  }
  for (let i = grouped + 1; i < n; i++) {
    const y = data + i * stride;
    eliminate<T>(width, y, entry<T>(a, i), y - stride, entry<T>(reciprocals, i));
  }
  for (let i = n - 1; i > grouped; i--) {
    const x = data + i * stride;
    subtract<T>(width, x - stride, entry<T>(cHat, i - 1), x);
  }
  for (let i = grouped; i > 0; i -= 4) {
    const c = cHat + (i - 1) * sizeof<T>();
    inline.always(fourRows<T>(width, data + i * stride, -stride, c, c, false));
  }
}

export function sweepPeriodicTri<T>(factors: TriFactors, strip: Strip): void {
  sweepThomas<T>(factors, strip);
  const first = strip.data;
  const last = first + (strip.rows - 1) * strip.stride;
  const weights = strip.spare;
  for (let at: usize = 0; at < strip.width; at += 16) {
    const sum = v128.add<T>(
      v128.mul<T>(entry<T>(factors.corner, 0), v128.load(last + at)),
      v128.load(first + at),
    );
    v128.store(weights + at, v128.mul<T>(entry<T>(factors.corner, 1), sum));
  }
  for (let i: usize = 0; i < strip.rows; i++) {
    subtract<T>(strip.width, first + i * strip.stride, entry<T>(factors.z, i), weights);
  }
}
