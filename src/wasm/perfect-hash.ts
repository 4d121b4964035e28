/** `slot = (hash * displacements[hash >>> bucketShift]) >>> slotShift`, where `hash` sums each word times its multiplier. */
interface PerfectHash {
  readonly multipliers: readonly number[];
  readonly bucketShift: number;
  readonly displacements: Int32Array;
  readonly slotShift: number;
  /** Each key's slot. */
  readonly slots: readonly number[];
}

const TRIES_A_BUCKET = 2000;

/** Finds a hash without collisions for distinct keys of equally many 32-bit words. It is the same on every run. */
export function findPerfectHash(keys: readonly Int32Array[]): PerfectHash {
  let seed = 0x2545f491;
  const randomOdd = () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return seed | 1;
  };
  const slotBits = 33 - Math.clz32(keys.length);
  const slotShift = 32 - slotBits;
  const bucketShift = 32 - Math.max(1, slotBits - 2);

  for (;;) {
    const multipliers = Array.from(keys[0]!, randomOdd);
    const hashes = keys.map((key) =>
      key.reduce((sum, word, index) => (sum + Math.imul(word, multipliers[index]!)) | 0, 0),
    );
    const buckets = Array.from({ length: 2 ** (32 - bucketShift) }, (_, index) => ({
      index,
      hashes: [] as number[],
    }));
    for (const hash of hashes) buckets[hash >>> bucketShift]!.hashes.push(hash);

    const displacements = new Int32Array(buckets.length);
    const taken = new Set<number>();
    const place = (bucket: (typeof buckets)[number]): boolean => {
      for (let tries = 0; tries < TRIES_A_BUCKET; tries++) {
        const displacement = randomOdd();
        const slots = bucket.hashes.map((hash) => Math.imul(hash, displacement) >>> slotShift);
        if (slots.some((slot, index) => taken.has(slot) || slots.indexOf(slot) < index)) continue;
        for (const slot of slots) taken.add(slot);
        displacements[bucket.index] = displacement;
        return true;
      }
      return false;
    };
    if (buckets.sort((a, b) => b.hashes.length - a.hashes.length).every(place)) {
      const slots = hashes.map((hash) => Math.imul(hash, displacements[hash >>> bucketShift]!) >>> slotShift);
      return { multipliers, bucketShift, displacements, slotShift, slots };
    }
  }
}
