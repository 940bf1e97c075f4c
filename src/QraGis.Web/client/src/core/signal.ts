/** A value that tells its listeners when it is replaced. */
export class Signal<T> {
  private readonly listeners = new Set<(value: T, before: T) => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set value(next: T) {
    const before = this.current;
    if (next === before) return;
    this.current = next;
    for (const listener of [...this.listeners]) listener(next, before);
  }

  /** Returns the function that ends the listening. */
  on(listener: (value: T, before: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

/** Draws now, and again whenever one of the signals changes. */
export function watch(signals: { on(listener: () => void): unknown }[], draw: () => void): void {
  for (const signal of signals) signal.on(() => draw());
  draw();
}
