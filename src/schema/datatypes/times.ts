// Dates, times and durations, exact at any size. Both are only partly ordered.
import { order, withoutTrailingZeros } from './decimals.js';

const DAY = 86_400n;
/** A time with no zone may be in any from -14:00 to +14:00. */
const ZONE_REACH = 14n * 3600n;

const FIELDS: Record<string, string> = {
  Y: '-?(?!0000)(?:[1-9]\\d{4,}|\\d{4})',
  M: '(?:0[1-9]|1[0-2])',
  D: '(?:0[1-9]|[12]\\d|3[01])',
  t: '(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)',
};
/** Fields that are rightly written, but whose numbers may be out of range. */
const SHAPES: Record<string, [shape: string, name: string]> = {
  Y: ['-?\\d{4}', 'year'],
  M: ['\\d\\d', 'month'],
  D: ['\\d\\d', 'day'],
  t: ['\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?', 'time'],
};
const ZONE = '(?<zone>Z|[-+](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';

/** A point in time. With no zone, it is counted as if it were in UTC. */
interface Instant {
  readonly seconds: bigint;
  /** The digits after the point, with no trailing zero. */
  readonly fraction: string;
  readonly hasZone: boolean;
}

function floorDivide(a: bigint, b: bigint): bigint {
  return (a < 0n ? a - b + 1n : a) / b;
}

/** The days from a fixed origin to the first of a month. Months count from January of year 0. */
function daysBefore(months: bigint): bigint {
  // In a year that starts in March, the leap day comes last.
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - year * 12n;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) + floorDivide(year, 400n);
  return year * 365n + leapDays + (month * 153n + 2n) / 5n;
}

function daysInMonth(year: string, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  const lastDigits = Number(year.slice(-4));
  return lastDigits % (lastDigits % 100 === 0 ? 400 : 4) === 0 ? 29 : 28;
}

/** A date or time type. In its `layout`, Y, M, D and t stand for year, month, day and time. */
export class Calendar {
  private readonly pattern: RegExp;
  private readonly shape: RegExp;
  /** Matches where the day is one that not every month has. */
  private readonly lateDay = /\d-(?:29|3[01])(?!\d)/;

  constructor(private readonly layout: string) {
    const laidOut = (sourceOf: (field: string) => string) =>
      new RegExp(`^${layout.replace(/[YMDt]/g, (it) => `(?<${it}>${sourceOf(it)})`)}${ZONE}$`);
    this.pattern = laidOut((field) => FIELDS[field]);
    this.shape = laidOut((field) => SHAPES[field][0]);
  }

  /** True if it is valid; a reason if it is rightly written, but does not exist. */
  check(text: string): boolean | string {
    if (!this.pattern.test(text)) return this.wrongField(text);
    if (!this.lateDay.test(text)) return true;
    const { Y = '1972', M, D } = this.pattern.exec(text)!.groups!;
    const days = daysInMonth(Y, Number(M));
    return Number(D) <= days || `that month has ${days} days`;
  }

  key(text: string): string {
    const { seconds, fraction, hasZone } = this.read(text);
    return `${seconds}.${fraction}${hasZone ? 'Z' : ''}`;
  }

  compare(first: string, second: string): number {
    const a = this.read(first);
    const b = this.read(second);
    const shifted = (by: bigint) =>
      order(a.seconds + by, b.seconds) || order(a.fraction, b.fraction);
    if (a.hasZone === b.hasZone) return shifted(0n);
    return shifted(ZONE_REACH) < 0 ? -1 : shifted(-ZONE_REACH) > 0 ? 1 : NaN;
  }

  private wrongField(text: string): string | false {
    for (const [field, value] of Object.entries(this.shape.exec(text)?.groups ?? {})) {
      if (field in FIELDS && !new RegExp(`^${FIELDS[field]}$`).test(value)) {
        return `there is no ${SHAPES[field][1]} ${value}`;
      }
    }
    return false;
  }

  private read(text: string): Instant {
    const fields = this.pattern.exec(text)!.groups!;
    const { Y = '1972', M = '01', D = '01', t = '00:00:00', zone } = fields;
    const minutesOf = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));
    const offset = zone?.length > 1 ? minutesOf(zone.slice(1)) * (zone[0] === '-' ? -1 : 1) : 0;
    // A time with no date has no next day for 24:00:00 to start.
    const minutes = this.layout === 't' ? minutesOf(t) % 1440 : minutesOf(t);
    const clock = (minutes - offset) * 60 + Number(t.slice(6, 8));
    // There is no year 0: the 366 days that the arithmetic gives it are taken out.
    const skipped = Y[0] === '-' ? 366n : 0n;
    const days = daysBefore(BigInt(Y) * 12n + BigInt(M) - 1n) + BigInt(D) + skipped;
    return {
      seconds: days * DAY + BigInt(clock),
      fraction: withoutTrailingZeros(t.slice(9)),
      hasZone: zone !== undefined,
    };
  }
}

export const DURATION =
  /^(-)?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

/** The months from which the standard measures durations: they start the longest and shortest runs. */
const TRIAL_MONTHS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];

function readDuration(text: string) {
  const [, minus, ...fields] = DURATION.exec(text)!;
  const fraction = withoutTrailingZeros(fields.pop() ?? '');
  const [years, months, days, hours, minutes, seconds] = fields.map((field) => BigInt(field ?? 0));
  return {
    sign: minus ? -1n : 1n,
    months: years * 12n + months,
    seconds: days * DAY + hours * 3600n + minutes * 60n + seconds,
    fraction,
  };
}

export function durationKey(text: string): string {
  const { sign, months, seconds, fraction } = readDuration(text);
  return `${sign * months} ${sign * seconds} ${fraction && `${sign} ${fraction}`}`;
}

export function compareDurations(first: string, second: string): number {
  const durations = [readDuration(first), readDuration(second)];
  const digits = Math.max(...durations.map(({ fraction }) => fraction.length));
  const unit = 10n ** BigInt(digits);
  const orders = TRIAL_MONTHS.map((start) => {
    const [a, b] = durations.map(
      ({ sign, months, seconds, fraction }) =>
        (daysBefore(start + sign * months) * DAY + sign * seconds) * unit +
        sign * BigInt(fraction.padEnd(digits, '0')),
    );
    return order(a, b);
  });
  return orders.every((each) => each === orders[0]) ? orders[0] : NaN;
}
