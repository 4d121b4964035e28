// GLib's GScanner as a native peer; see ../native.ts. With -DKEYWORDS, Go's keywords are symbols.
#include <glib.h>
#include <stdio.h>

enum { PASSES = 2 };

static GPtrArray *read_files(void) {
  GPtrArray *files = g_ptr_array_new();
  char path[4096];
  while (fgets(path, sizeof path, stdin)) {
    gchar *text;
    gsize length;
    if (!g_file_get_contents(g_strchomp(path), &text, &length, NULL)) g_error("cannot read %s", path);
    g_ptr_array_add(files, g_bytes_new_take(text, length));
  }
  return files;
}

int main(void) {
  GPtrArray *files = read_files();
  GScanner *scanner = g_scanner_new(NULL);
#ifdef KEYWORDS
  // Folding case would cost GLib a copy of each word.
  scanner->config->case_sensitive = TRUE;
  gchar **keywords = g_strsplit(KEYWORDS, " ", -1);
  for (int i = 0; keywords[i]; i++) g_scanner_scope_add_symbol(scanner, 0, keywords[i], GINT_TO_POINTER(i + 1));
#else
  scanner->config->scan_symbols = FALSE;
#endif

  long tokens = 0;
  gint64 started = 0;
  for (int pass = 0; pass < PASSES; pass++) {
    tokens = 0;
    started = g_get_monotonic_time();
    for (guint i = 0; i < files->len; i++) {
      gsize length;
      const gchar *text = g_bytes_get_data(files->pdata[i], &length);
      g_scanner_input_text(scanner, text, length);
      while (g_scanner_get_next_token(scanner) != G_TOKEN_EOF) tokens++;
    }
  }
  printf("%ld %f\n", tokens, (g_get_monotonic_time() - started) / 1e6);
  return 0;
}
