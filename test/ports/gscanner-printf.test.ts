import { expect, test } from "vitest";
import { gscannerOn } from "./support.js";

function formatted(format, values, options?) {
  const scanner = gscannerOn("", {}, options);
  scanner.warn(format, ...values);
  return scanner.userData[0];
}

// The results are those of GLib 2.74's g_strdup_printf.
test.for([
  ["bad %s, 100%%", ["%d $&"], "bad %d $&, 100%"],
  ["%5s|%-5s|%.2s|%5s|%s", ["ab", "ab", "abc", "é", null], "   ab|ab   |ab|   é|(null)"],
  ["%c%3c", [97, 98], "a  b"],
  ["%d %i %+d % d %05d %-4d|", [-1, 2, 3, 4, -5, 6], "-1 2 +3  4 -0005 6   |"],
  ["%.3d|%06.3d|%.0d|%#.0o", [7, 7, 0, 0], "007|   007||0"],
  ["%u %x %X %o", [-1, -1, 255, 8], "4294967295 ffffffff FF 10"],
  ["%#x %#X %#o %#x %#06x", [255, 255, 8, 0, 1], "0xff 0XFF 010 0 0x0001"],
  [
    "%hhd %hu %d %ld %zu",
    [200, -1, 2147483648, 2147483648, -1],
    "-56 65535 -2147483648 2147483648 18446744073709551615",
  ],
  ["%llu %lld", [18446744073709551615n, 18446744073709551615n], "18446744073709551615 -1"],
  ["%*d|%*d|%.*f|%.*s", [3, 1, -3, 2, 1, 2, -1, "abc"], "  1|2  |2.0|abc"],
  ["%2$s %1$s", ["a", "b"], "b a"],
  ["%f %.0f %.0f %.2f %#.0f", [1.5, 0.5, 1.5, 1.005, 3], "1.500000 0 2 1.00 3."],
  ["%.1f %.20f", [1e23, 0.1], "99999999999999991611392.0 0.10000000000000000555"],
  ["%+08.2f %f %05f %F %f", [1, -0, -Infinity, Infinity, NaN], "+0001.00 -0.000000  -inf INF nan"],
  ["%e %.0e %.2E %e", [0, 9.5, 12345, 5e-324], "0.000000e+00 1e+01 1.23E+04 4.940656e-324"],
  ["%g %g %g %g %g", [100000, 1000000, 0.0001, 1e-5, 999999.5], "100000 1e+06 0.0001 1e-05 1e+06"],
  ["%g %g %.0g %#g %G", [0, 10.5, 25, 1.5, 1.5e-10], "0 10.5 2e+01 1.50000 1.5E-10"],
])("%j is formatted as in C", ([format, values, text]) => expect(formatted(format, values)).toBe(text));

test.for([
  ["%s %s %s", [1, 2n, Uint8Array.of(0xc3, 0xa9)], "1 2 é"],
  ["%d %d %d %d", [2.9, true, "many", NaN], "2 1 many NaN"],
  ["%c %c %lc", ["é", 0xc3, 0x1f600], "é \\303 😀"],
  ["%.3s", ["éé"], "é"],
  ["%p %y %d %s %", ["at", 1], "at %y 1 %s %"],
])("%j loses nothing where C has no answer", ([format, values, text]) => {
  expect(formatted(format, values)).toBe(text);
});

test("in latin1 each character is a byte", () => {
  expect(formatted("%3s %.1s %c", ["é", "éé", 0xe9], { encoding: "latin1" })).toBe("  é é é");
});

test("error formats too, but a lone message and the texts of unexpToken are no formats", () => {
  const scanner = gscannerOn("'%d'");
  scanner.error("bad %s", "name");
  scanner.error("100%% %s");
  scanner.getNextToken();
  scanner.unexpToken(0, null, null, null, "%%");
  expect([scanner.parseErrors, ...scanner.userData]).toEqual([
    3,
    "bad name",
    "100%% %s",
    'unexpected string constant "%d", expected end of file - %%',
  ]);
});
