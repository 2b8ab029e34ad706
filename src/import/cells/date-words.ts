// The words in dates, in every language whose headers are read.
import { fold } from "../../core/text";

const MONTH_NAMES = [
  "jan january januar jänner janv janvier ene enero gen gennaio januari janeiro янв январь января",
  "feb february februar febr fév févr février febrero febbraio februari fevereiro фев февр февраль февраля",
  "mar march mär märz maerz mrz mars marzo maart mrt março мар март марта",
  "apr april avr avril abr abril aprile апр апрель апреля",
  "may mai mayo mag maggio mei maio maj май мая",
  "jun june juni juin junio giu giugno junho июн июнь июня",
  "jul july juli juil juill juillet julio lug luglio julho июл июль июля",
  "aug august août ago agosto augustus augusti авг август августа",
  "sep sept september septembre septiembre setiembre set settembre setembro сен сент сентябрь сентября",
  "oct october okt oktober octobre octubre ott ottobre out outubro окт октябрь октября",
  "nov november novembre noviembre novembro ноя нояб ноябрь ноября",
  "dec december dez dezember décembre dic diciembre dicembre dezembro дек декабрь декабря",
];

/** Folded names, to months counted from 1. */
export const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) =>
    fold(names)
      .split(" ")
      .map((name) => [name, index + 1] as const),
  ),
);

/** What follows the year, the month and the day in Chinese, Japanese and Korean, as patterns. */
export const [YEAR_SIGN, MONTH_SIGN, DAY_SIGN] = ["年|년", "月|월", "日|号|일"].map((signs) => `(?:${fold(signs)})`);

const WEEKDAYS = String.raw`(?:mon|tue|wed|thu|fri|sat|sun)\p{L}*|\p{L}+(?:tag|dag)|mittwoch|mo|di|mi|do|fr|sa|so|ma|wo|vr|za|zo
  |(?:lun|mar|mercre|jeu|vendre|same|lune|marte|mercole|giove|vener)d[iì]|dimanche|lunes|martes|miércoles|jueves|viernes|sábado
  |sabato|domingo|domenica|segunda|terça|quarta|quinta|sexta|feira|lun|mer|jeu|gio|ven|sam|dim|mié|jue|vie|sáb|dom|seg|qua|qui|sex
  |понедельник|вторник|среда|четверг|пятница|суббота|воскресенье|пн|вт|ср|чт|пт|сб|вс|(?:星期|周).|.曜日?|\p{L}+요일`;
const JOINERS =
  "st|nd|rd|th|er|o|de|del|of|at|am|pm|le|el|il|um|om|à|às|alle|ore|las|г|года|в|[wmq]|weekly|monthly|quarterly";

/** A word that says nothing about which day it is. */
export const FILLER = new RegExp(
  `^(?:${fold(`${WEEKDAYS}|${JOINERS}`).replaceAll("\\p{l}", "\\p{L}").replace(/\s/g, "")}|${YEAR_SIGN}|${MONTH_SIGN}|${DAY_SIGN})$`,
  "u",
);

/** The words before a date in a title that make it an expiry, a download stamp or the quote date, in three groups. */
export const DATE_KEYWORDS = new RegExp(
  [
    String.raw`\bexp(?:ir[a-z]*|\b)|\bmatur|verfall|fällig|échéance|vencim|scadenza|afloop|экспира|исполнени|到期|満期|限月|만기`,
    String.raw`download|export|gener[ae]|creat|print|retriev|updat|saved|report|erstellt|abgerufen|heruntergeladen|télécharg|descarg|baixado|scaricat|выгру|загру|создан|下载|导出|ダウンロード|다운로드`,
    String.raw`\bas o[fn]\b|\bas at\b|\bdated?\b|\bquote[sd]\b|\bclose\b|\bdatum\b|\bstand\b|\bfecha\b|\bdata\b|дата|котировк|日期|日付|일자|기준`,
  ]
    .map((words) => `(${fold(words)})`)
    .join("|"),
  "g",
);
