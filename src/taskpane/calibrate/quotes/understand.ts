import { parseCashDividends } from "../../../import/settings/cash-dividends";
import type { PrepareOptions } from "../../../calibration/chain/chain";
import { MAX_BYTES, MAX_QUOTES } from "../../../import/limits";
import { present } from "../../../core/collections";
import { checkCount, InputError } from "../../../core/errors";
import { prepareChain } from "../../../calibration/chain/prepare-chain";
import { readQuotes } from "../../../import/quotes/read-quotes";
import type { Reading, Source, TextOptions } from "../../../import/types";
import type { QuoteSet } from "../../../calibration/quotes";
import { remarkOf } from "../../format";
import { correctionFor } from "../../remedies";
import { sourceOf } from "../../input-source";
import type { SourcePart } from "../../sources/source";
import { checkLimits } from "../fitting/settings";
import { carryKey, dateName, type Corrections, type Day, type InputReading, type Understanding } from "./types";

const NOTHING_READ = { questions: [], inferences: [], columns: [], skipped: [], warnings: [] };

function withCarry(set: QuoteSet, { carry: corrections = {} }: Corrections): QuoteSet {
  const carry = set.carry.map((given) => {
    const { forward, discount } = corrections[carryKey(set.date, given.years)] ?? {};
    if (forward !== undefined && !(forward > 0)) throw new InputError("A forward must be a number above 0.");
    if (discount !== undefined && !(discount > 0 && discount <= 1.5)) {
      throw new InputError("A discount factor must be a number above 0 and at most 1.5, such as 0.98.");
    }
    return {
      ...given,
      forward: forward ?? given.forward,
      discount: discount ?? given.discount,
      keepsForward: forward !== undefined || given.keepsForward,
    };
  });
  return { ...set, carry };
}

function dayOf(input: number, set: QuoteSet, filters: PrepareOptions): Day {
  const terms = [...new Map(set.quotes.map((quote) => [quote.years, quote])).values()]
    .map(({ years, expiry, expiryTime }) => ({ years, date: expiry, time: expiryTime }))
    .sort((a, b) => a.years - b.years);
  return { input, chain: prepareChain(set, filters), terms };
}

/** An error that an empty field can answer is a question. */
function questionOrError(error: unknown, corrections: Corrections): Pick<InputReading, "questions" | "error"> {
  const remark = remarkOf(error);
  if (typeof remark === "string") return { questions: [], error: remark };
  const { text, remedy } = remark;
  const setting = correctionFor(remedy.setting);
  if (!setting || corrections[setting] !== undefined) return { questions: [], error: remark };
  return { questions: [{ setting, text, choices: remedy.choices, example: remedy.value }] };
}

/** Tells the same quotes from fresh ones without keeping them. It is FNV-1a, and no secret depends on it. */
async function fingerprintOf(inputs: readonly SourcePart[]): Promise<string> {
  let hash = 0x811c9dc5;
  for (const { content } of inputs) {
    const blob = content instanceof Blob ? content : new Blob([JSON.stringify(content)]);
    const bytes = new Uint8Array(await blob.slice(0, MAX_BYTES).arrayBuffer());
    for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

/** Holds the inputs, so that a correction or a filter does not send or split them again. */
export class QuoteReader {
  private inputs: readonly SourcePart[] = [];
  private sources: { key: string; source: Promise<Source> }[] = [];

  /** Returns a fingerprint of the inputs. */
  open(inputs: readonly SourcePart[]): Promise<string> {
    [this.inputs, this.sources] = [inputs, []];
    return fingerprintOf(inputs);
  }

  /** An input that cannot be read gets an error of its own, and does not stop the others. */
  async understand(corrections: readonly Corrections[], filters: PrepareOptions): Promise<Understanding> {
    checkLimits(filters);
    const readings: InputReading[] = [];
    const sets: (readonly QuoteSet[])[] = [];
    for (const [index, { name, dateSystem }] of this.inputs.entries()) {
      const own = corrections[index] ?? {};
      readings[index] = { name, sheets: [], ...NOTHING_READ };
      sets[index] = [];
      try {
        const source = await this.split(index, own);
        readings[index] = {
          ...readings[index],
          ...source,
          sheets: source.sheets.map((sheet) => sheet.name).filter(Boolean),
        };
        const { sets: read, ...found }: Reading = readQuotes(source, {
          ...own,
          dateSystem: own.dateSystem ?? dateSystem,
        });
        readings[index] = { ...readings[index], ...found };
        const count = [...sets.flat(), ...read].reduce((sum, { quotes }) => sum + quotes.length, 0);
        checkCount(count, MAX_QUOTES, "quotes in these files");
        sets[index] = read;
      } catch (error) {
        readings[index] = { ...readings[index], ...questionOrError(error, own) };
      }
    }
    // A dividend that goes ex between two of the days is not a slip.
    const firstDate = present(sets.flat().map(({ date }) => date))
      .sort()
      .at(0);
    const days = sets.flatMap((read, index) => {
      const own = corrections[index] ?? {};
      try {
        const cashDividends = own.cashDividends?.trim() ? parseCashDividends(own.cashDividends) : undefined;
        return read.map((set) => dayOf(index, withCarry(set, own), { ...filters, cashDividends, firstDate }));
      } catch (error) {
        readings[index] = { ...readings[index], ...questionOrError(error, own) };
        return [];
      }
    });
    const stamp = ({ chain }: Day): string => dateName(chain) ?? "";
    return { readings, days: days.sort((a, b) => stamp(a).localeCompare(stamp(b))) };
  }

  private split(index: number, { encoding, separator }: TextOptions): Promise<Source> {
    const key = JSON.stringify([encoding, separator]);
    if (this.sources[index]?.key !== key) {
      this.sources[index] = { key, source: sourceOf(this.inputs[index], { encoding, separator }) };
    }
    return this.sources[index].source;
  }
}
