import { InputError } from './errors';

/** Named entries in a fixed order: the methods, the measures, the presets and so on. */
export class Table<Entry extends { name: string }> {
  private readonly byName: Map<string, Entry>;

  constructor(
    private readonly noun: string,
    readonly all: readonly Entry[],
  ) {
    this.byName = new Map(all.map((entry) => [entry.name, entry]));
    if (this.byName.size < all.length) throw new Error(`Two ${noun} entries share a name.`);
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  find(name: string): Entry | undefined {
    return this.byName.get(name);
  }

  get(name: string): Entry {
    const entry = this.find(name);
    if (entry) return entry;
    throw new InputError(
      `There is no ${this.noun} "${name}". Use one of: ${this.names.join(', ')}.`,
    );
  }
}
