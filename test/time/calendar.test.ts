import fc from "fast-check";
import { isOpen, lastOpenDay, NEW_YORK, nextOpenDay, WEEKDAYS } from "../../src/time/calendar";
import { dateTimeAt, yearsTo } from "../../src/time/clock";
import { dayOfIsoDate, isoDate, isWeekend } from "../../src/time/days";
import { OpenTime } from "../../src/time/open-time";

const day = (date: string) => dayOfIsoDate(date)!;

// The weekdays that Python's `holidays` 0.105 lists for NYSE.
const CLOSED = {
  1997: "01-01 02-17 03-28 05-26 07-04 09-01 11-27 12-25",
  2001: "01-01 01-15 02-19 04-13 05-28 07-04 09-03 09-11 09-12 09-13 09-14 11-22 12-25",
  2008: "01-01 01-21 02-18 03-21 05-26 07-04 09-01 11-27 12-25",
  2012: "01-02 01-16 02-20 04-06 05-28 07-04 09-03 10-29 10-30 11-22 12-25",
  2021: "01-01 01-18 02-15 04-02 05-31 07-05 09-06 11-25 12-24",
  2022: "01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 12-26",
  2025: "01-01 01-09 01-20 02-17 04-18 05-26 06-19 07-04 09-01 11-27 12-25",
  2027: "01-01 01-18 02-15 03-26 05-31 06-18 07-05 09-06 11-25 12-24",
  2038: "01-01 01-18 02-15 04-23 05-31 06-18 07-05 09-06 11-25 12-24",
};

describe("a calendar", () => {
  test.each(Object.entries(CLOSED))("closes New York on the holidays of %s", (year, dates) => {
    const closed: string[] = [];
    for (let each = day(`${year}-01-01`); each <= day(`${year}-12-31`); each++)
      if (!isWeekend(each) && !isOpen(NEW_YORK, each)) closed.push(isoDate(each).slice(5));
    expect(closed.join(" ")).toBe(dates);
  });

  test("steps over weekends, holidays and the user's own closed days", () => {
    expect(isoDate(nextOpenDay(NEW_YORK, day("2025-04-17")))).toBe("2025-04-21");
    expect(isoDate(nextOpenDay(WEEKDAYS, day("2025-04-17")))).toBe("2025-04-18");
    expect(isoDate(nextOpenDay({ ...NEW_YORK, holidays: [day("2025-04-21")] }, day("2025-04-17")))).toBe("2025-04-22");
    expect(isoDate(lastOpenDay(NEW_YORK, day("2025-04-19")))).toBe("2025-04-17");
    expect(isOpen({ ...WEEKDAYS, openDays: "every-day" }, day("2025-04-19"))).toBe(true);
  });
});

describe("years", () => {
  test("count whole days between bare dates, even as the clocks change, and hours from a time", () => {
    const from = (time: number | null) => ({ asOf: { day: day("2025-03-07"), time }, calendar: NEW_YORK });
    expect(yearsTo(from(null), { day: day("2025-03-10"), time: null })).toBe(3 / 365);
    expect(yearsTo(from(570), { day: day("2025-03-07"), time: null })).toBeCloseTo(6.5 / 24 / 365, 15);
  });

  test("lead back to their date", () => {
    const dateTime = fc.record({
      day: fc.integer({ min: 10_000, max: 40_000 }),
      time: fc.integer({ min: 0, max: 959 }),
    });
    const property = fc.property(dateTime, dateTime, (asOf, expiry) => {
      const clock = { asOf, calendar: NEW_YORK };
      expect(dateTimeAt(clock, yearsTo(clock, expiry))).toEqual(expiry);
    });
    fc.assert(property, { seed: 21 });
  });
});

describe("open time", () => {
  test.each([
    [null, 1, 0.1],
    [null, 3, 0.3],
    [null, 4, 1.3],
    [600, 0.25, 0.25],
    [600, 4, 0.25 + 0.3 + 0.75],
    [975, 4, 1.3 + (0.25 / 24) * 0.9],
  ])("from minute %p of the day before Good Friday, %d days hold %d open ones", (time, days, open) => {
    expect(new OpenTime(NEW_YORK, { day: day("2025-04-17"), time }).daysTo(days / 365)).toBeCloseTo(open, 10);
  });

  test("gives each day's session the share that today's has", () => {
    const morning = new OpenTime(NEW_YORK, { day: day("2025-04-14"), time: 600 });
    [0.7, 1, 1.7].forEach((open, n) => expect(morning.daysTo([0.25, 1, 1.25][n] / 365, 0.7)).toBeCloseTo(open, 10));
  });
});
