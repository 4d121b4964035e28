const TRIES_A_BUCKET = 2000;

/**
 * Finds a hash without collisions for distinct keys of equally many 32-bit words. It is the same on every run. With
 * `sum` adding up each word times its multiplier, a key's slot is `sum * factors[sum >>> bucketShift] >>> slotShift`.
 */
export function findPerfectHash(keys: readonly Int32Array[]) {
  let seed = 0x2545f491;
  const randomOdd = () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return seed | 1;
  };
  const slotShift = Math.clz32(keys.length) - 1;
  const bucketShift = Math.min(31, slotShift + 2);
  const factors = new Int32Array(2 ** (32 - bucketShift));
  const slotOf = (sum: number) => Math.imul(sum, factors[sum >>> bucketShift]!) >>> slotShift;

  for (;;) {
    const multipliers = Array.from(keys[0]!, randomOdd);
    const sums = keys.map((key) =>
      key.reduce((sum, word, at) => (sum + Math.imul(word, multipliers[at]!)) | 0, 0),
    );
    const buckets: number[][] = [];
    for (const sum of sums) buckets[sum >>> bucketShift] = [...(buckets[sum >>> bucketShift] ?? []), sum];

    const taken = new Set<number>();
    const place = (bucket: readonly number[]): boolean => {
      for (let tries = 0; tries < TRIES_A_BUCKET; tries++) {
        factors[bucket[0]! >>> bucketShift] = randomOdd();
        const slots = bucket.map(slotOf);
        if (slots.some((slot, index) => taken.has(slot) || slots.indexOf(slot) < index)) continue;
        for (const slot of slots) taken.add(slot);
        return true;
      }
      return false;
    };
    if (buckets.sort((a, b) => b.length - a.length).every(place))
      return { multipliers, factors, bucketShift, slotShift, slots: sums.map(slotOf) };
  }
}
