/** A set of cells that adds, deletes and gives a member by number in constant time. */
export class CellSet {
  /** The first `size` entries are the members. */
  readonly cells: Int32Array;
  size = 0;
  /** 1 + each member's place in `cells`. */
  private readonly places: Int32Array;

  constructor(cellCount: number) {
    this.cells = new Int32Array(cellCount);
    this.places = new Int32Array(cellCount);
  }

  has(cell: number): boolean {
    return this.places[cell] !== 0;
  }

  add(cell: number): void {
    if (this.places[cell] !== 0) return;
    this.cells[this.size] = cell;
    this.places[cell] = ++this.size;
  }

  /** The cell must be a member. */
  delete(cell: number): void {
    const last = this.cells[--this.size];
    this.cells[this.places[cell] - 1] = last;
    this.places[last] = this.places[cell];
    this.places[cell] = 0;
  }

  clear(): void {
    while (this.size > 0) this.places[this.cells[--this.size]] = 0;
  }
}
