import type { OptionType } from "../../core/option-type";
import { fold } from "../../core/text";
import { typeOfWord } from "../../core/option-words";
import type { ColumnRole } from "../types";
import { type TermUnit, termUnitOf } from "./dates";
import { type MaybeCell, textOf } from "./text";

/** A column's role, but for its side. */
export type Field = Exclude<ColumnRole, "ignore" | `${OptionType}${string}`>;
export type Unit = TermUnit | "percent";

/** What a header says about its column. */
export interface Meaning {
  readonly field: Field;
  /** The word in the vocabulary that it came down to. */
  readonly word: string;
  /** Of two columns for one field, the lower rank is the better. */
  readonly rank: number;
  readonly side?: OptionType;
  readonly unit?: Unit;
  /** The header was not known as a whole, and a loose one has words that are not known at all. */
  readonly isPhrase?: boolean;
  readonly isLoose?: boolean;
}

/** The fields that the calls and the puts each have their own column for. */
export const SIDED_FIELDS: readonly Field[] = ["symbol", "bid", "ask", "price", "vol"];
export const VALUE_FIELDS: readonly Field[] = ["bid", "ask", "price", "vol"];

/** Headers without their spaces, the best first. */
const WORDS: Record<Field, string> = {
  strike: `strike strikes strikeprice strikepr strikeprc strk strkpric exerciseprice exercisepx basispreis ausübungspreis basis
    prixdexercice prixexercice preciodeejercicio precioejercicio ejercicio preçodeexercício exercício prezzodiesercizio
    prezzoesercizio uitoefenprijs lösenpris 行权价 行权价格 执行价 履約價 権利行使価格 行使価格 행사가 행사가격 страйк ценаисполнения k x`,
  moneyness: "moneyness relativestrike strikespot ks ks0 monétarité",
  expiry: `expiry expiration expirydate expirationdate expiredate expirationmonth expirymonth verfallsmonat 限月 到期月份 만기월 expirdate expdate exdate expirydt xprydt expiries
    maturity maturitydate expires expireson expire exp expiring exercisedate lasttradedateorcontractmonth lasttradingday
    verfall verfallstag verfallsdatum verfalldatum verfalltag fälligkeit échéance datedéchéance maturité vencimiento
    fechadevencimiento vencimento datadevencimento scadenza expiratie expiratiedatum slutdag 到期日 満期日 満期 만기일 만기
    экспирация датаэкспирации датаисполнения expirationtimestamp expireunix contractmonth`,
  term: `years yte yearfraction yearfrac days dte dtm daysleft ttm tte texp tmat tenor term tau t months weeks restlaufzeit laufzeit
    tage jahre jours días`,
  type: `type optiontype callput putcall callorput putorcall cp pc cpflag pcflag right contracttype optiontyp optntp
    putcallindicator putcallind typ tipo art kind flag side phi 类型 種類 тип`,
  symbol: `optionsymbol contractsymbol contractname optionroot occsymbol osi localsymbol instrumentname contract option
    symbol ticker instrument series security description name code ric kontrakt contrat contrato símbolo 合约代码`,
  bid: `bid bids geld geldkurs achat demande compra denaro bied biedprijs köp 买价 买入价 買價 買気配 매수호가 спрос покупка`,
  ask: `ask asks offer asked ofr brief briefkurs vente offre venta venda lettera laat laatprijs sälj 卖价 卖出价 賣價 売気配
    매도호가 предложение продажа`,
  price: `mid midpoint midquote mark marketprice mktprice price prices premium prem px prc value quote market mkt preis prämie kurs prix prime
    cours precio prima preço prêmio prezzo premio prijs 价格 価格 цена премия settle settlement settlepr sttlmpric
    abrechnungspreis 结算价 清算値 close closing clspric schluss schlusskurs clôture cierre fechamento chiusura 收盘价 終値
    종가 last lastsale lasttrade lasttraded ltp latest letzter letzterkurs dernier último laatste 最新价 현재가`,
  vol: `impliedvolatility impliedvol implvol implvolatility impvol impvolatility iv midiv markiv ivm ivol ivolmid impvolt ivmid midvol
    volatility volatilities implied sigma σ implizitevolatilität volatilität vola volatilitéimplicite volatilité
    volatilidadimplícita volatilidad volatilidadeimplícita volatilidade volatilitàimplicita volatilità 隐含波动率
    волатильность vol vols`,
  date: `quotedate tradedate datadate valuationdate valuedate pricingdate pricedate asof asofdate businessdate
    observationdate sessiondate snapshotdate datepulled downloaddate tradingdate traddt date today datum handelstag stichtag
    bewertungstag fecha data 日期 交易日期 日付 일자 дата quotedatetime quotereadtime quotetime snapshottime datetime
    timestamp quoteunixtime`,
  underlying: `underlyingsymbol underlyingticker underlyingname underlyingassetticker underlying stock asset basiswert
    sousjacent subyacente sottostante 标的`,
  spot: `spot underlyingprice underlyinglast underlyingmid underlyingclose underlyingvalue underlyinglevel underlyingspot
    activeunderlying underlyingassetprice stockprice stocklast stockclose shareprice assetprice currentprice stkpx
    undprice undlpx undl undlast undrlygpric indexprice indexlevel indexvalue indexclose kassakurs basiswertkurs aktienkurs comptant
    courssousjacent 标的价格 s0 s`,
  forward: "forward fwd impliedforward future futures terminkurs f",
  discount: "discount discountfactor df diskontfaktor",
  rate: `rate riskfreerate riskfree interestrate irate rf zins zinssatz taux tauxsansrisque tasa taxa tasso 利率 ставка r`,
  dividend: "dividendyield divyield dividendrate divrate dividend dividendenrendite dividende dividendo div q",
  exercise: "exercisestyle exercisetype optionstyle style exercise ausübungsart",
};

/** Those of the words for a price that mean the last trade. */
export const LAST_WORDS = /^(?:l[ae]|ltp|dernier|ultimo|最新)/;

export const DICTIONARY = new Map<string, Meaning>(
  Object.entries(WORDS).flatMap(([field, words]) =>
    fold(words)
      .split(/\s+/)
      .map((word, rank): [string, Meaning] => [word, { field: field as Field, word, rank }]),
  ),
);

const TIME_TO_EXPIRY = /^(?:days?|years?|months?|weeks?|time)(?:to|till|until)(?:exp[a-z]*|mat[a-z]*)$/;
const NOISE =
  /^(?:best|option|opt|price|px|in|the|pct|percent|usd|eur|gbp|chf|jpy|inr|rs|eod|utc|gmt|cf|daily|details|x|y|\d+)$/;
/** In "Bid (size)" or "Ask (IV)" the brackets change the meaning, so they stay. */
const REMARK = /[([](?!iv|i?vol|impl|size|qty|delta|model|theo).*?[)\]]/gi;
const GLUED_NOISE = /^(?:best|option)?(.{3,}?)(?:price|px)?$/;
const GLUED_SIDE = /^(calls?|puts?|c|p)(.{2,})$|^(.{2,}?)(calls?|puts?)$/;
/** Ranks a header that had to be pared down behind every exact one. */
const INEXACT = 1000;

function lookUp(words: readonly string[]): Meaning | undefined {
  const whole = words.join("");
  const exact = DICTIONARY.get(TIME_TO_EXPIRY.test(whole) ? "ttm" : whole);
  if (exact) return exact;
  const core = words.filter((word) => !NOISE.test(word) && !termUnitOf(word)).join("");
  const pared = DICTIONARY.get(core) ?? DICTIONARY.get(GLUED_NOISE.exec(whole)?.[1] ?? "");
  if (!pared && /^(?:option)?price\d*$/.test(whole)) return DICTIONARY.get("price");
  return pared && { ...pared, rank: pared.rank + INEXACT };
}

function lookUpWithSide(words: readonly string[]): Meaning | undefined {
  const place = words.findIndex((word) => typeOfWord(word));
  const glued = GLUED_SIDE.exec(words.join(""));
  const readings: [string, readonly string[]][] = [];
  if (place >= 0) readings.push([words[place], words.filter((_, index) => index !== place)]);
  if (glued) readings.push([glued[1] ?? glued[4], [glued[2] ?? glued[3]]]);
  for (const [sideWord, rest] of readings) {
    // "Calls" alone may head prices or symbols; the cells below decide.
    const meaning = rest.length === 0 ? DICTIONARY.get("price") : lookUp(rest);
    if (meaning && SIDED_FIELDS.includes(meaning.field)) return { ...meaning, side: typeOfWord(sideWord) };
    if (meaning && ["strike", "expiry"].includes(meaning.field)) return meaning;
  }
  return undefined;
}

export function wordsOf(text: string): string[] {
  return fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/[\p{L}\d]+/gu) ?? [];
}

export function unitOf(header: string): Unit | undefined {
  if (/%|percent|pct/i.test(header)) return "percent";
  if (/(?:business|trading|working|\bbus)[\W_]*days/i.test(header)) return "business-days";
  return wordsOf(header).map(termUnitOf).find(Boolean);
}

/** A dividend that is not called a yield. */
export function mayBeMoney(meaning?: Meaning): boolean {
  return meaning?.field === "dividend" && meaning.unit !== "percent" && !/yield|rate|rendite|^q$/.test(meaning.word);
}

export function meaningOf(header: MaybeCell): Meaning | undefined {
  if (typeof header !== "string" || header.length > 80 || /\d{5}/.test(header)) return undefined;
  const text = textOf(header);
  const words = wordsOf(text);
  // Then without a remark in brackets, and as the last part of a path such as quote.bid.
  const forms = [text, text.replace(REMARK, " "), /^(?!underl)\w+\.(\w{3,})$/i.exec(text)?.[1] ?? ""];
  for (const [place, form] of forms.entries()) {
    if (place > 0 && (form === text || form === "")) continue;
    const formWords = place === 0 ? words : wordsOf(form);
    const meaning = lookUp(formWords) ?? lookUpWithSide(formWords);
    if (meaning) return { ...meaning, rank: meaning.rank + place * INEXACT, unit: unitOf(text) };
  }
  return undefined;
}
