// A book asks for one expiry's boundary at hundreds of volatilities. It is smooth in their logarithm, so it is solved
// on a fixed lattice of volatilities and interpolated between. The lattice does not depend on what is asked, so a
// price is the same whatever was priced before it.
import type { UnitPut } from "./collocation";
import { checkedValue, firstLevel, precisionFor, solveBoundary } from "./levels";
import { type PutBoundary, type PutValue, squaredDepthsAlong } from "./put-value";
import { LEVELS } from "./scheme";

/** In the logarithm of the volatility. */
const SPACING = 0.2;
/** The nodes that are interpolated, counted from the one below the volatility. */
const STENCIL = [-2, -1, 0, 1, 2, 3];
const SCALES = STENCIL.map((node) =>
  STENCIL.reduce((scale, other) => (other === node ? scale : scale / (node - other)), 1),
);
const weights = new Float64Array(STENCIL.length);

/** The span between two nodes. */
interface Cell {
  readonly value: PutValue;
  /** For each node of the stencil, the squared depths that `value` needs. */
  readonly depths: readonly Float64Array[];
  readonly blend: Float64Array;
}

/** Lagrange's, at this share of the way from node 0 to node 1. */
function weighStencil(share: number): void {
  for (let j = 0; j < STENCIL.length; j++) {
    let weight = SCALES[j];
    for (let k = 0; k < STENCIL.length; k++) if (k !== j) weight *= share - STENCIL[k];
    weights[j] = weight;
  }
}

function blendInto(blend: Float64Array | number[], nodes: readonly ArrayLike<number>[]): void {
  blend.fill(0);
  for (let j = 0; j < nodes.length; j++) {
    const [node, weight] = [nodes[j], weights[j]];
    for (let k = 0; k < blend.length; k++) blend[k] += weight * node[k];
  }
}

export class VolLattice {
  private readonly nodes = new Map<number, PutBoundary | undefined>();
  private readonly cells = new Map<number, Cell | null>();

  constructor(
    private readonly rates: Omit<UnitPut, "vol">,
    private readonly tolerance: number,
  ) {}

  /** The put at this volatility, good until the next call. Undefined where the tolerance is out of reach. */
  at(vol: number): PutValue | undefined {
    const place = Math.log(vol) / SPACING;
    const below = Math.floor(place);
    if (!this.cells.has(below)) this.cells.set(below, this.cellAbove(below));
    const cell = this.cells.get(below);
    if (!cell) return undefined;
    weighStencil(place - below);
    blendInto(cell.blend, cell.depths);
    return cell.value.moveTo(vol, cell.blend);
  }

  private putAt(place: number): UnitPut {
    return { rate: this.rates.rate, dividend: this.rates.dividend, vol: Math.exp(place * SPACING) };
  }

  private node(place: number, level: number): PutBoundary | undefined {
    const [key, put] = [place * LEVELS.length + level, this.putAt(place)];
    if (!this.nodes.has(key)) this.nodes.set(key, solveBoundary(put, level, precisionFor(put, this.tolerance)));
    return this.nodes.get(key);
  }

  /** It is checked as a solved boundary is, at its middle, where interpolation is worst. */
  private cellAbove(below: number): Cell | null {
    const first = Math.max(...[below, below + 1].map((place) => firstLevel(this.putAt(place), this.tolerance)));
    for (let level = first; level < LEVELS.length; level++) {
      const nodes = STENCIL.flatMap((offset) => this.node(below + offset, level) ?? []);
      if (nodes.length < STENCIL.length) return null;
      const { scheme } = nodes[0];
      const squaredDepths = [...nodes[0].squaredDepths];
      weighStencil(0.5);
      blendInto(
        squaredDepths,
        nodes.map((node) => node.squaredDepths),
      );
      const value = checkedValue({ put: this.putAt(below + 0.5), scheme, squaredDepths }, this.tolerance);
      if (!value) continue;
      const depths = nodes.map((node) => squaredDepthsAlong(node, scheme.fineRule).slice());
      return { value, depths, blend: depths[0].slice() };
    }
    return null;
  }
}
