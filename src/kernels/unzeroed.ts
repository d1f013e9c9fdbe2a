/** Node's, if this is Node. The core is compiled without the platform's types. */
interface Allocator {
  allocUnsafeSlow?(bytes: number): { buffer: ArrayBuffer };
}

/**
 * An array of which the caller must write every entry. Where the platform allows it, the memory is not
 * zeroed first: for a large result that takes as long as writing it.
 */
export function unzeroedNumbers(length: number): Float64Array {
  const bytes = (globalThis as { Buffer?: Allocator }).Buffer?.allocUnsafeSlow?.(8 * length);
  return bytes ? new Float64Array(bytes.buffer, 0, length) : new Float64Array(length);
}
