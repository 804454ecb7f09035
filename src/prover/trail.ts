// An undo log, and a flag that says the facts recorded in it are contradictory.

export class Trail {
  /** A count of the steps taken, by which searches are cut off in the same place on every machine. */
  work = 0;
  private workLimit = Number.POSITIVE_INFINITY;
  failed = false;
  private readonly undos: (() => void)[] = [];

  allow(work: number): void {
    this.workLimit = this.work + work;
  }

  isSpent(): boolean {
    return this.work > this.workLimit;
  }

  mark(): number {
    return this.undos.length;
  }

  undoTo(mark: number): void {
    while (this.undos.length > mark) this.undos.pop()?.();
  }

  record(undo: () => void): void {
    this.work++;
    this.undos.push(undo);
  }

  fail(): void {
    if (!this.failed) this.assign(this as Trail, "failed", true);
  }

  assign<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const old = owner[key];
    owner[key] = value;
    this.record(() => {
      owner[key] = old;
    });
  }

  append<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.record(() => list.pop());
  }

  appendAt<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
    const list = lists.get(key) ?? [];
    lists.set(key, list);
    this.append(list, item);
  }

  /** The key must be new. */
  put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    map.set(key, value);
    this.record(() => map.delete(key));
  }

  /** Whether the item was new. */
  insert<Item>(set: Set<Item>, item: Item): boolean {
    if (set.has(item)) return false;
    set.add(item);
    this.record(() => set.delete(item));
    return true;
  }
}
