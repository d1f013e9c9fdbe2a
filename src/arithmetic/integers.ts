import { binaryExponent } from './doubles.ts';

export function absolute(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function signOf(a: bigint): number {
  return a > 0n ? 1 : a < 0n ? -1 : 0;
}

/** 2^(1024·2ᵏ). Numbers of unequal lengths are compared at once, while a shift copies what it keeps. */
const milestones: bigint[] = [];

function longBitLength(a: bigint): number {
  let k = 0;
  while (a >= (milestones[k] ??= 1n << BigInt(1024 << k))) k++;
  return (512 << k) + bitLength(a >> BigInt(512 << k));
}

/** The number of bits of a ≥ 0. */
export function bitLength(a: bigint): number {
  const rough = Number(a);
  if (rough === 0) return 0;
  if (rough === Infinity) return longBitLength(a);
  // The conversion may have rounded up to a power of two.
  const exponent = binaryExponent(rough);
  return exponent >= 53 && a < powerOf(2, exponent) ? exponent : exponent + 1;
}

const CACHED_POWERS = 4096;
const powers: Record<2 | 10, (bigint | undefined)[]> = { 2: [], 10: [] };

export function powerOf(radix: 2 | 10, exponent: number): bigint {
  const known = powers[radix][exponent];
  if (known !== undefined) return known;
  const power = radix === 2 ? 1n << BigInt(exponent) : 10n ** BigInt(exponent);
  if (exponent < CACHED_POWERS) powers[radix][exponent] = power;
  return power;
}

/** The number of digits of a ≥ 0. */
export function digitCount(radix: 2 | 10, a: bigint): number {
  const bits = bitLength(a);
  if (radix === 2 || bits === 0) return bits;
  const atLeast = Math.floor((bits - 1) * 0.30102999566398114) + 1;
  return a >= powerOf(10, atLeast) ? atLeast + 1 : atLeast;
}

/** ⌊√a⌋, by Newton's method from above. */
export function integerSqrt(a: bigint): bigint {
  if (a < 2n) return a;
  const shift = Math.max(0, bitLength(a) - 96) >> 1;
  let root = BigInt(Math.ceil(Math.sqrt(Number(a >> BigInt(2 * shift)))) + 1) << BigInt(shift);
  for (;;) {
    const next = (root + a / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

const LEADING_BITS = 50;
const SMALL = 1n << 53n;

/**
 * Lehmer's algorithm: most of Euclid's steps are taken on the leading bits, in doubles.
 * Rational arithmetic spends nearly all its time here.
 */
export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = absolute(first);
  let b = absolute(second);
  if (a < b) [a, b] = [b, a];
  let bits = b < SMALL ? 0 : bitLength(a);
  while (b >= SMALL) {
    const top = Number(a >> BigInt(bits - LEADING_BITS));
    bits = top === 0 ? bitLength(a) : bits - LEADING_BITS + binaryExponent(top) + 1;
    const shift = BigInt(bits - LEADING_BITS);
    let [x, y] = [Number(a >> shift), Number(b >> shift)];
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
      [x, y] = [y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  if (b === 0n) return a;
  const common = smallGcd(Number(b), Number(a < SMALL ? a : a % b));
  return common === 1 ? 1n : BigInt(common);
}

const LARGEST_INT32 = 0x7fffffff;

/** The remainder of two doubles is many times slower than that of two 32-bit integers. */
function smallGcd(first: number, second: number): number {
  let x = Math.max(first, second);
  let y = Math.min(first, second);
  while (x > LARGEST_INT32) {
    if (y === 0) return x;
    const rest = x % y;
    x = y;
    y = rest;
  }
  let p = x | 0;
  let q = y | 0;
  while (q !== 0) {
    const rest = (p % q) | 0;
    p = q;
    q = rest;
  }
  return p;
}
