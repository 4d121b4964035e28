"""What CPython makes of a file's bytes, with the kinds, offsets and values of the python pack."""

import ast
import functools
import io
import itertools
import json
import keyword
import tokenize
import warnings

warnings.simplefilter("ignore")

KINDS = {
    "NAME": "Identifier",
    "NUMBER": "Number",
    "STRING": "String",
    "COMMENT": "Comment",
    "NEWLINE": "Newline",
    "INDENT": "Indent",
    "DEDENT": "Dedent",
    **{f"{letter}STRING_{part.upper()}": f"{letter}String{part}" for letter in "FT" for part in ("Start", "Middle", "End")},
}


def units(text):
    return len(text) if text.isascii() else len(text.encode("utf-16-le")) // 2


@functools.cache
def value_of(literal):
    """Text as it is, bytes as a list, and a number as an object with its spelling."""
    value = eval(literal)
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):
        return list(value)
    if isinstance(value, int):
        return {"int": hex(value)}
    return {"float": repr(value.imag if isinstance(value, complex) else value).replace("inf", "Infinity")}


def tokens_of(text):
    lines = io.StringIO(text, newline="").readlines()
    starts = [0, *itertools.accumulate(map(units, lines))]

    def offset(row, column):
        return starts[-1] if row > len(lines) else starts[row - 1] + units(lines[row - 1][:column])

    tokens, waiting, middle = [], [], None
    for token in tokenize.generate_tokens(functools.partial(next, iter(lines))):
        name = tokenize.tok_name[token.type]
        kind = token.string if name == "OP" or (name == "NAME" and keyword.iskeyword(token.string)) else KINDS.get(name)
        if name in ("INDENT", "DEDENT"):
            waiting.append(kind)
        elif name.endswith("MIDDLE"):
            # CPython cuts literal text at doubled braces and leaves one of them out, so its neighbours tell its extent.
            middle = kind
        elif name != "NL":
            start = offset(*token.start)
            if middle and tokens[-1][2] < start:
                tokens.append([middle, tokens[-1][2], start])
            tokens += [[layout, start, start] for layout in waiting]
            waiting, middle = [], None
            if kind:
                value = [value_of(token.string)] if name in ("STRING", "NUMBER") else []
                tokens.append([kind, start, offset(*token.end), *value])
    return tokens


def reference(buffer):
    """JSON with the decoded text and its tokens, or `null` for a file that is not valid Python."""
    data = buffer.to_bytes()
    try:
        ast.parse(data)
        text = data.decode(tokenize.detect_encoding(io.BytesIO(data).readline)[0])
    except (SyntaxError, ValueError):
        return "null"
    return json.dumps({"text": text, "tokens": tokens_of(text)})


reference
