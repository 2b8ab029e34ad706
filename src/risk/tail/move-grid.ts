// A few moves of a spot, closest near no move, at which to work out what is slow and interpolate it.

const CELLS = 48;

/** Where each of some moves lies: its cell, and how far along it. */
export interface Places {
  readonly cells: Uint8Array;
  readonly shares: Float64Array;
}

export class MoveGrid {
  readonly moves: Float64Array;
  private readonly width: number;
  private readonly start: number;
  private readonly step: number;

  constructor(lowest: number, highest: number, deviation: number) {
    const margin = Math.max(deviation, 1e-6);
    this.width = 3 * margin;
    this.start = this.squeezed(lowest);
    this.step = (this.squeezed(Math.max(highest, lowest + margin)) - this.start) / CELLS;
    this.moves = Float64Array.from({ length: CELLS + 1 }, (_, k) => {
      const squeezed = this.start + k * this.step;
      return Math.max(1 + (this.width * squeezed) / (1 - Math.abs(squeezed)), 0);
    });
  }

  /** The grid is even in this, which runs from −1 to 1. */
  private squeezed(move: number): number {
    return (move - 1) / (this.width + Math.abs(move - 1));
  }

  placesOf(moves: Float64Array): Places {
    const [cells, shares] = [new Uint8Array(moves.length), new Float64Array(moves.length)];
    const nodes = this.moves;
    for (let i = 0; i < moves.length; i++) {
      const cell = Math.min(Math.max((this.squeezed(moves[i]) - this.start) / this.step, 0), CELLS - 1) | 0;
      cells[i] = cell;
      shares[i] = (moves[i] - nodes[cell]) / (nodes[cell + 1] - nodes[cell]);
    }
    return { cells, shares };
  }
}

export function between(values: Float64Array, cell: number, share: number): number {
  return values[cell] + share * (values[cell + 1] - values[cell]);
}
