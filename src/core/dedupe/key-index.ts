/** Items by key. Most keys have one item, which is held without a set of its own to save memory. */
export class KeyIndex<Item extends object> {
  readonly #items = new Map<string, Item | Set<Item>>();

  add(key: string, item: Item): void {
    const held = this.#items.get(key);
    if (held instanceof Set) held.add(item);
    else this.#items.set(key, held ? new Set([held, item]) : item);
  }

  delete(key: string, item: Item): void {
    const held = this.#items.get(key);
    if (held instanceof Set) held.delete(item);
    if (held === item || (held instanceof Set && held.size === 0)) this.#items.delete(key);
  }

  get(key: string): Iterable<Item> {
    const held = this.#items.get(key);
    if (held instanceof Set) return held;
    return held ? [held] : [];
  }
}
