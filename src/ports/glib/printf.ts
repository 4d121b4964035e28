// C's `printf` as on 64-bit Linux, for the messages of `error` and `warn`.
import { fixed, general, scientific } from "./decimals.js";
import { type Codec, showByte } from "./encoding.js";

const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ #0']*)([1-9]\d*|\*)?(?:\.(\*|\d*))?(hh|ll|[hlqLjzt])?([diuoxXfFeEgGaAcsp%])/g;

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly length: string | undefined;
  readonly conversion: string;
}

/** Fills in a format. A directive that is unknown, or has no argument left, stays as it is. */
export function printf(format: string, values: readonly unknown[], codec: Codec): string {
  let next = 0;
  const count = (digits: string) => Math.trunc(Number(digits === "*" ? values[next++] : digits)) || 0;
  return format.replace(DIRECTIVE, (whole, place, flags, widthText, precisionText, length, conversion) => {
    if (conversion === "%") return "%";
    const width = count(widthText);
    const precision = precisionText === undefined ? -1 : count(precisionText);
    const index = place ? place - 1 : next++;
    if (index >= values.length) return whole;
    const directive = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      length,
      conversion,
    };
    const text = convert(values[index], directive, codec);
    const blanks = " ".repeat(Math.max(0, directive.width - codec.sizeOf(text)));
    return directive.flags.includes("-") ? text + blanks : blanks + text;
  });
}

/** A value that does not suit its conversion is shown as text, so that no message loses it. */
function convert(value: unknown, directive: Directive, codec: Codec): string {
  const { conversion, length, precision } = directive;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
    const number = Number(value);
    if ("fFeEgG".includes(conversion)) return float(number, directive);
    if ("diuoxX".includes(conversion) && Number.isFinite(number))
      return integer(typeof value === "bigint" ? value : BigInt(Math.trunc(number)), directive);
    if (conversion === "c" && !length) return showByte(number & 0xff, codec);
    if (conversion === "c" && number >>> 0 <= 0x10ffff) return String.fromCodePoint(number >>> 0);
  }
  const text = value instanceof Uint8Array ? codec.decode(value) : String(value ?? "(null)");
  const isCut = conversion === "s" && precision !== undefined && precision < codec.sizeOf(text);
  return isCut ? codec.cut(text, precision) : text;
}

function integer(value: bigint, directive: Directive): string {
  const { flags, precision, length, conversion } = directive;
  const bits = length === undefined ? 32 : length === "h" ? 16 : length === "hh" ? 8 : 64;
  const isSigned = "di".includes(conversion);
  const wrapped = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  const radix = conversion === "o" ? 8 : "xX".includes(conversion) ? 16 : 10;
  const significant = wrapped ? wrapped.toString(radix).replace("-", "") : "";
  let digits = significant.padStart(precision ?? 1, "0");
  let prefix = isSigned ? signOf(wrapped < 0, flags) : "";
  if (flags.includes("#") && radix === 8 && digits[0] !== "0") digits = `0${digits}`;
  if (flags.includes("#") && radix === 16 && wrapped) prefix = "0x";
  return joined(prefix, digits, precision === undefined, directive);
}

function float(value: number, directive: Directive): string {
  const { flags, precision = 6, conversion } = directive;
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return joined(sign, Number.isNaN(value) ? "nan" : "inf", false, directive);
  const style = "fF".includes(conversion) ? fixed : "eE".includes(conversion) ? scientific : general;
  const digits = style(Math.abs(value), precision);
  const surplus = style === general ? /\.0*(?=e|$)|(?<=\.\d*[1-9])0+(?=e|$)/ : /\.(?=e|$)/;
  return joined(sign, flags.includes("#") ? digits : digits.replace(surplus, ""), true, directive);
}

const signOf = (isNegative: boolean, flags: string): string =>
  isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";

/** A number from its parts, with the zeros that the flag `0` puts between them. */
function joined(prefix: string, digits: string, takesZeros: boolean, directive: Directive): string {
  const { flags, width, conversion } = directive;
  const hasZeros = takesZeros && flags.includes("0") && !flags.includes("-");
  const text = prefix + digits.padStart(hasZeros ? width - prefix.length : 0, "0");
  return conversion < "a" ? text.toUpperCase() : text;
}
