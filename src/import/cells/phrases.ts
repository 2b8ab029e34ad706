// Headers that the vocabulary lacks as a whole: phrases such as "Current Price of the Underlying", and prefixed names.
import { commonest, distinct, present } from "../../core/collections";
import { fold } from "../../core/text";
import { typeOfWord } from "../../core/option-words";
import { termUnitOf } from "./dates";
import { type MaybeCell, type Row, textOf } from "./text";
import { DICTIONARY, type Field, type Meaning, meaningOf, SIDED_FIELDS, unitOf, wordsOf } from "./vocabulary";

const LONGEST_PHRASE = 160;
const LONGEST_PREFIX = 30;
/** Ranks a phrase behind every header that is known as a whole. */
const PHRASE = 10_000;

function wordSet(words: string): Set<string> {
  return new Set(fold(words).split(/\s+/));
}

const FILLERS =
  wordSet(`the a an of this that for in on at or and s is its which was were when taken current best highest lowest
  regular annual annualized annualised continuous continuously compounded pct percent usd eur gbp chf jpy times number opt options
  der die das des dem im am zum vom für oder dieser dieses aktuell aktueller le la les l de du d au ce cette ou actuel el del los
  esta este actual o da do desta deste atual il lo di della dell dello questa attuale het van een deze huidige текущая по на
  的 の 의 当前 現在 현재`);
const OPTION_WORDS = wordSet(
  "optionen opzione opción opção optie опциона опцион контракта kontrakts contratto 期权 合约 オプション 옵션",
);
/** With one of these, a column holds something about a field, and not the field. */
const QUALIFIERS =
  wordSet(`size sz qty quantity volume vlm lots count oi open high low change chg chng diff difference distance dist
  prev previous prior pre first next start issue listing yesterday avg average historical hist realized realised rank percentile spread exchange exch ex id flag
  delta gamma vega theta rho theo theoretical model fair intrinsic extrinsic time target return yield ratio condition 52 pe eps earnings points
  menge stück umsatz änderung vortag quantité variation veille cantidad variación anterior quantidade variação quantità variazione
  aantal объем изменение количество 量 数量 涨跌 前日 昨 수량 잔량`);
/** In "best bid across all exchanges", the end does not change what the column holds. */
const SCOPE = /[\s_](?:across|among|(?:over|of|from|on)[\s_]all)[\s_].*/i;
const UNTIL = wordSet("to till until remaining left bis jusqu avant hasta até alla tot до 剩余 残存 잔존");
/** They make a date the day of the quotes. */
const QUOTING =
  wordSet(`quote quotes quotation trade trd trading valuation observation pricing snapshot download downloaded retrieved fetched business market mkt price prices
  bid ask close closing as notierung kurs bewertung cotation cours valorisation cotización valoración cotação pregão negociação quotazione
  notering koers котировки торгов оценки 报价 交易 取引 기준 거래`);
const SYNONYMS = new Map(
  Object.entries({
    underlying:
      "und undl undly ul underlier share index equity basiswerts basiswertes subjacente onderliggende базового базовый 原資産 기초자산",
    date: "dt",
    price: "pr prc level koers cotización cotação quotazione 가격",
  }).flatMap(([word, others]) => [...wordSet(others)].map((other) => [other, word])),
);
/** Known words that may be glued to others: those of scripts without spaces, and long ones, as in German compounds. */
const GLUED = new RegExp(
  `(${[...DICTIONARY.keys(), ...SYNONYMS.keys(), ...OPTION_WORDS, ...QUALIFIERS, ...UNTIL, ...QUOTING]
    .filter((word) => word.length >= 6 || /^[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u.test(word))
    .concat("preis", "kurs", "datum")
    .sort((a, b) => b.length - a.length)
    .join("|")})`,
);

function knownWord(word: string): Meaning | undefined {
  return word.length > 1 ? DICTIONARY.get(SYNONYMS.get(word) ?? word) : undefined;
}

/** Its words, with those joined that are one in the vocabulary, such as "interest rate". */
function termsOf(text: string): string[] {
  const isListed = (word: string): boolean =>
    knownWord(word) !== undefined || [FILLERS, OPTION_WORDS, QUALIFIERS, QUOTING].some((set) => set.has(word));
  const words = wordsOf(text).flatMap((word) => (isListed(word) ? word : word.split(GLUED).filter(Boolean)));
  const terms: string[] = [];
  for (let start = 0, length; start < words.length; start += length) {
    length = [4, 3, 2].find((count) => DICTIONARY.has(words.slice(start, start + count).join(""))) ?? 1;
    terms.push(words.slice(start, start + length).join(""));
  }
  return terms;
}

/** The field that a phrase is about, of those that it names. The more telling come first. */
function fieldOf(terms: readonly string[], fields: ReadonlySet<Field>, isLoose: boolean): Field | undefined {
  const has = (...some: Field[]): boolean => some.some((field) => fields.has(field));
  const isSpan = terms.some((term) => UNTIL.has(term) || (term.length > 1 && termUnitOf(term)));
  if (has("expiry", "term") && isSpan) return has("date") ? undefined : "term";
  if (distinct(present(terms.map(typeOfWord))).length === 2 && !has("bid", "ask", "price", "vol", "strike"))
    return "type";
  if (terms.includes("time") && terms.includes("market") && !isLoose) return "date";
  if (terms.some((term) => QUALIFIERS.has(term))) return undefined;
  if (has("strike", "expiry")) return has("strike") ? "strike" : "expiry";
  if (has("date")) {
    const isOfQuotes = terms.every(
      (term) => QUOTING.has(term) || /^(?:date|symbol|underlying|)$/.test(knownWord(term)?.field ?? ""),
    );
    const saysSo = terms.some((term) => QUOTING.has(term.replace(/date$/, "")));
    return isOfQuotes && (saysSo || (!isLoose && !has("symbol"))) ? "date" : undefined;
  }
  const carry = (["forward", "discount", "dividend", "rate"] as const).find((field) => fields.has(field));
  if (carry) return isLoose || has("bid", "ask", "vol") ? undefined : carry;
  if (has("underlying", "spot")) {
    if (has("bid", "ask", "vol", "type")) return undefined;
    return has("spot", "price") ? "spot" : isLoose ? undefined : "underlying";
  }
  const values = (["bid", "ask", "vol"] as const).filter((field) => fields.has(field));
  if (values.length > 0) return values.length === 1 ? values[0] : undefined;
  return (["exercise", "type", "price", "symbol"] as const).find((field) => fields.has(field));
}

export function meaningOfPhrase(header: MaybeCell): Meaning | undefined {
  if (typeof header !== "string" || header.length > LONGEST_PHRASE) return undefined;
  const text = textOf(header);
  const terms = termsOf(text.replace(SCOPE, ""));
  const known = present(terms.map(knownWord));
  const isIdle = (term: string): boolean =>
    [FILLERS, OPTION_WORDS, UNTIL, QUOTING, QUALIFIERS].some((set) => set.has(term)) || /^(?:\d+|[a-z])$/.test(term);
  const unknown = terms.filter((term) => !(knownWord(term) ?? typeOfWord(term) ?? termUnitOf(term)) && !isIdle(term));
  const field = fieldOf(terms, new Set(known.map((meaning) => meaning.field)), unknown.length > 0);
  if (!field || terms.length < 2) return undefined;
  // In "closing price", the earlier word is the telling one.
  const head = known.find((meaning) => meaning.field === field) ?? known.find((meaning) => meaning.field === "price");
  return {
    field,
    word: [head?.word ?? field, ...unknown].join(" "),
    rank: PHRASE * (1 + unknown.length) + (head?.rank ?? 0),
    side: SIDED_FIELDS.includes(field)
      ? present(terms.filter((term) => term.length > 1).map(typeOfWord))[0]
      : undefined,
    unit: unitOf(text),
    isPhrase: true,
    isLoose: unknown.length > 0,
  };
}

export function meaningOfAny(header: MaybeCell): Meaning | undefined {
  return meaningOf(header) ?? meaningOfPhrase(header);
}

/** The headers without a prefix that most of them share, as a table's name is. */
function withoutPrefix(headers: readonly string[]): readonly string[] {
  const named = headers.filter(Boolean).map((header) => header.toLowerCase());
  let best = { headers, known: headers.filter(meaningOf).length };
  for (let length = 1; length <= LONGEST_PREFIX; length++) {
    const prefix = commonest(named.map((header) => header.slice(0, length))) ?? "";
    if (named.filter((header) => header.startsWith(prefix)).length < Math.max(3, named.length / 2)) break;
    const rests = headers.map((header) => (header.toLowerCase().startsWith(prefix) ? header.slice(length) : header));
    const known = rests.filter(meaningOf).length;
    // A prefix of only the bid, the ask and the like says whose they are.
    const isIdle = rests.some((rest, index) => rest !== headers[index] && meaningOfAny(rest)?.field === "strike");
    if (isIdle && known > best.known) best = { headers: rests, known };
  }
  return best.headers;
}

/** What each header of a row says, by any means. */
export function meaningsOf(row: Row): (Meaning | undefined)[] {
  const headers = row.map((cell) => (typeof cell === "string" ? textOf(cell) : ""));
  return withoutPrefix(headers).map(meaningOfAny);
}
