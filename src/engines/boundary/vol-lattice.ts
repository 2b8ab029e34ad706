// A book asks for one expiry's boundary at hundreds of volatilities. It is smooth in their logarithm, so it is solved
// on a fixed lattice of volatilities and interpolated between. The lattice does not depend on what is asked, so a
// price is the same whatever was priced before it.
import { presentOf } from "../../core/collections";
import type { UnitPut } from "./collocation";
import { checkedValue, firstLevel, precisionFor, solveBoundary } from "./levels";
import { type PutBoundary, PutValue, squaredDepthsAlong } from "./put-value";
import { LEVELS } from "./scheme";

/** In the logarithm of the volatility. */
const SPACING = 0.2;
/** The nodes that are interpolated, counted from the one below the volatility. */
const STENCIL = [-2, -1, 0, 1, 2, 3];
/**
 * A squared depth grows as the volatility squared near expiry, and as its fourth power far from it. Divided by this
 * power it is nearly level, and so is far better interpolated.
 */
const POWER = 3;
const SCALES = STENCIL.map((node) =>
  STENCIL.reduce(
    (scale, other) => (other === node ? scale : scale / (node - other)),
    Math.exp(-POWER * SPACING * node),
  ),
);
/** An error in a boundary is divided by the small change in the rate that moved it. */
const MOVED_PRECISION = 1e-3;
const weights = new Float64Array(STENCIL.length);

/** The span between two nodes. */
interface Cell {
  readonly level: number;
  readonly value: PutValue;
  /** The squared depths that `value` needs, at each node of the stencil. */
  readonly depths: Float64Array;
  readonly blend: Float64Array;
}

/** Lagrange's weights, allowing for POWER, at this share of the way from node 0 to node 1. */
function weighStencil(share: number): void {
  const growth = Math.exp(POWER * SPACING * share);
  for (let j = 0; j < STENCIL.length; j++) {
    let weight = growth * SCALES[j];
    for (let k = 0; k < STENCIL.length; k++) if (k !== j) weight *= share - STENCIL[k];
    weights[j] = weight;
  }
}

/** `nodes` has the stencil's six values side by side, for each value of the blend in turn. */
function blendInto(blend: Float64Array, nodes: Float64Array): void {
  for (let k = 0, at = 0; k < blend.length; k++, at += 6) {
    const below = weights[0] * nodes[at] + weights[1] * nodes[at + 1] + weights[2] * nodes[at + 2];
    blend[k] = below + weights[3] * nodes[at + 3] + weights[4] * nodes[at + 4] + weights[5] * nodes[at + 5];
  }
}

function sideBySide(nodes: readonly PutBoundary[], valuesOf: (node: PutBoundary) => ArrayLike<number>): Float64Array {
  let all = new Float64Array(0);
  for (let j = 0; j < nodes.length; j++) {
    const values = valuesOf(nodes[j]);
    if (j === 0) all = new Float64Array(nodes.length * values.length);
    for (let k = 0; k < values.length; k++) all[k * nodes.length + j] = values[k];
  }
  return all;
}

function cellOf(level: number, nodes: readonly PutBoundary[], value: PutValue): Cell {
  const depths = sideBySide(nodes, (node) => squaredDepthsAlong(node, node.scheme.fineRule));
  return { level, value, depths, blend: new Float64Array(depths.length / nodes.length) };
}

export class VolLattice {
  private readonly nodes = new Map<number, PutBoundary | undefined>();
  private readonly cells = new Map<number, Cell | null>();

  constructor(
    private readonly rates: Omit<UnitPut, "vol">,
    private readonly tolerance: number,
    /** A lattice at almost these rates. This one then takes its levels, and starts from its boundaries. */
    private readonly unmoved?: VolLattice,
  ) {}

  /**
   * The put at this volatility, good until the next call. Undefined where the tolerance is out of reach. Volatilities
   * that are to be differenced share one `near`, so that they lie on one polynomial.
   */
  at(vol: number, near = vol): PutValue | undefined {
    const place = Math.log(vol) / SPACING;
    const below = Math.floor(near === vol ? place : Math.log(near) / SPACING);
    const cell = this.cell(below);
    if (!cell) return undefined;
    weighStencil(place - below);
    blendInto(cell.blend, cell.depths);
    return cell.value.moveTo(vol, cell.blend);
  }

  /** For a difference in a rate. */
  movedTo(rates: Omit<UnitPut, "vol">): VolLattice {
    return new VolLattice(rates, this.tolerance, this);
  }

  private cell(below: number): Cell | null {
    let cell = this.cells.get(below);
    if (cell === undefined) {
      cell = this.unmoved ? this.movedCell(below, this.unmoved.cell(below)) : this.checkedCell(below);
      this.cells.set(below, cell);
    }
    return cell;
  }

  private putAt(place: number): UnitPut {
    return { rate: this.rates.rate, dividend: this.rates.dividend, vol: Math.exp(place * SPACING) };
  }

  private node(place: number, level: number): PutBoundary | undefined {
    const [key, put] = [place * LEVELS.length + level, this.putAt(place)];
    if (!this.nodes.has(key)) {
      const near = this.unmoved?.node(place, level);
      this.nodes.set(key, solveBoundary(put, level, near ? MOVED_PRECISION : precisionFor(put, this.tolerance), near));
    }
    return this.nodes.get(key);
  }

  private stencil(below: number, level: number): PutBoundary[] | undefined {
    const nodes = presentOf(STENCIL, (offset) => this.node(below + offset, level));
    return nodes.length === STENCIL.length ? nodes : undefined;
  }

  private movedCell(below: number, unmoved: Cell | null): Cell | null {
    const nodes = unmoved && this.stencil(below, unmoved.level);
    return nodes ? cellOf(unmoved.level, nodes, new PutValue(nodes[0], nodes[0].scheme.fineRule)) : null;
  }

  /** It is checked as a solved boundary is, at its middle, where interpolation is worst. */
  private checkedCell(below: number): Cell | null {
    const first = Math.max(...[below, below + 1].map((place) => firstLevel(this.putAt(place), this.tolerance)));
    for (let level = first; level < LEVELS.length; level++) {
      const nodes = this.stencil(below, level);
      if (!nodes) return null;
      const { scheme } = nodes[0];
      const middle = new Float64Array(scheme.roots.length);
      weighStencil(0.5);
      blendInto(
        middle,
        sideBySide(nodes, (node) => node.squaredDepths),
      );
      const squaredDepths = Array.from(middle);
      const value = checkedValue({ put: this.putAt(below + 0.5), scheme, squaredDepths }, this.tolerance);
      if (value) return cellOf(level, nodes, value);
    }
    return null;
  }
}
