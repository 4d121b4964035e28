// The grammar of ../grammars/go-like.ts for re2c, as a native peer; see ../native.ts.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PASSES = 3, MOST_FILES = 100000 };

typedef struct { uint32_t start, end; uint16_t kind; } Token;

#define EMIT(kind) { *out++ = (Token){start - text, YYCURSOR - text, kind}; continue; }

// The text ends with a NUL, which serves as the sentinel.
__attribute__((noinline)) static Token *scan(const unsigned char *text, Token *out) {
  const unsigned char *YYCURSOR = text, *YYMARKER;
  for (;;) {
    const unsigned char *start = YYCURSOR;
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;
      "\x00" { return out; }
      [ \t\r\n]+ { continue; }
      "break" { EMIT(1) } "case" { EMIT(2) } "chan" { EMIT(3) } "const" { EMIT(4) } "continue" { EMIT(5) }
      "default" { EMIT(6) } "defer" { EMIT(7) } "else" { EMIT(8) } "fallthrough" { EMIT(9) } "for" { EMIT(10) }
      "func" { EMIT(11) } "go" { EMIT(12) } "goto" { EMIT(13) } "if" { EMIT(14) } "import" { EMIT(15) }
      "interface" { EMIT(16) } "map" { EMIT(17) } "package" { EMIT(18) } "range" { EMIT(19) } "return" { EMIT(20) }
      "select" { EMIT(21) } "struct" { EMIT(22) } "switch" { EMIT(23) } "type" { EMIT(24) } "var" { EMIT(25) }
      "+" { EMIT(26) } "-" { EMIT(27) } "*" { EMIT(28) } "/" { EMIT(29) } "%" { EMIT(30) } "&" { EMIT(31) }
      "|" { EMIT(32) } "^" { EMIT(33) } "<<" { EMIT(34) } ">>" { EMIT(35) } "&^" { EMIT(36) } "+=" { EMIT(37) }
      "-=" { EMIT(38) } "*=" { EMIT(39) } "/=" { EMIT(40) } "%=" { EMIT(41) } "&=" { EMIT(42) } "|=" { EMIT(43) }
      "^=" { EMIT(44) } "<<=" { EMIT(45) } ">>=" { EMIT(46) } "&^=" { EMIT(47) } "&&" { EMIT(48) } "||" { EMIT(49) }
      "<-" { EMIT(50) } "++" { EMIT(51) } "--" { EMIT(52) } "==" { EMIT(53) } "!=" { EMIT(54) } "<" { EMIT(55) }
      "<=" { EMIT(56) } ">" { EMIT(57) } ">=" { EMIT(58) } "=" { EMIT(59) } ":=" { EMIT(60) } "!" { EMIT(61) }
      "~" { EMIT(62) } "..." { EMIT(63) } "." { EMIT(64) } "," { EMIT(65) } ";" { EMIT(66) } ":" { EMIT(67) }
      "(" { EMIT(68) } ")" { EMIT(69) } "[" { EMIT(70) } "]" { EMIT(71) } "{" { EMIT(72) } "}" { EMIT(73) }
      [A-Za-z_\x80-\xff] [A-Za-z_0-9\x80-\xff]* { EMIT(74) }
      "//" [^\n\x00]* { EMIT(75) }
      "/*" [^*\x00]* "*"+ ([^/*\x00] [^*\x00]* "*"+)* "/" { EMIT(76) }
      "."? [0-9] ([eEpP] [+-] | [A-Za-z_0-9.])* { EMIT(77) }
      ["] ([^"\\\n\x00] | [\\] [^\n\x00])* ["] { EMIT(78) }
      "`" [^`\x00]* "`" { EMIT(79) }
      ['] ([^'\\\n\x00] | [\\] [^\n\x00])* ['] { EMIT(80) }
      * { EMIT(0) }
    */
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void) {
  static unsigned char *texts[MOST_FILES];
  char path[4096];
  int count = 0;
  long longest = 0;
  while (count < MOST_FILES && fgets(path, sizeof path, stdin)) {
    path[strcspn(path, "\n")] = 0;
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END)) return 1;
    long size = ftell(file);
    rewind(file);
    texts[count] = calloc(size + 1, 1);
    if (fread(texts[count++], 1, size, file) != (size_t)size) return 1;
    fclose(file);
    if (size > longest) longest = size;
  }

  // One buffer serves all files, so this peer pays nothing for allocation.
  Token *buffer = malloc((longest + 1) * sizeof(Token));
  long tokens = 0;
  double started = 0;
  for (int pass = 0; pass < PASSES; pass++) {
    tokens = 0;
    started = now();
    for (int i = 0; i < count; i++) tokens += scan(texts[i], buffer) - buffer;
  }
  printf("%ld %f\n", tokens, now() - started);
  return 0;
}
