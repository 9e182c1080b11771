import { createHash } from "node:crypto";

/** Repeatable randomness: the same seed gives the same draws. */
export function seeded(seed: string | number) {
  let count = 0;
  const next = () => createHash("sha1").update(`${seed}:${count++}`).digest().readUInt32BE() / 2 ** 32;
  const pick = <T>(items: ArrayLike<T>) => items[Math.floor(next() * items.length)];
  const syllable = () => pick("bcdfghjklmnprstvwz") + pick("aeiou") + pick("lmnrstx");
  return {
    pick,
    chance: (probability: number) => next() < probability,
    /** A made-up surname that is like no other. */
    word: (syllables = 4) =>
      Array.from({ length: syllables }, syllable)
        .join("")
        .replace(/^./, (first) => first.toUpperCase()),
  };
}

export type Random = ReturnType<typeof seeded>;
