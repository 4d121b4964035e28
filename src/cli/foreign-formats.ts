// Endings such as .conf and .ts are also used for other formats. A file's first bytes tell.
import { languageAt } from "./choose-lexer.js";
import type { Head } from "./head.js";

type Format = readonly [name: string, fits: (head: Head) => boolean];

const startsLike = (start: RegExp) => (head: Head) =>
  start.test(/^[ \t]*([^\s;#].*)/m.exec(head.text)?.[1] ?? "");

/** An MPEG transport stream has the byte 0x47 in each packet. Those of a camcorder have a time stamp before it. */
function isVideo({ bytes }: Head): boolean {
  const hasPackets = (size: number, at: number) => {
    for (; at < bytes.length; at += size) if (bytes[at] !== 0x47) return false;
    return bytes.length >= size && (bytes.includes(0) || bytes.includes(0xff));
  };
  return hasPackets(188, 0) || hasPackets(192, 4);
}

/** TypeScript can start with `<T>` or an element too, so only a prolog or the root of Qt or Tiled counts. */
const XML_FOR_TYPESCRIPT: Format = [
  "XML",
  startsLike(/^<(?:\?xml|!DOCTYPE|!--|(?:TS|tileset) +(?:version|language|name)=")/),
];

/** By language, the formats that share an ending with it. No file of the language starts like them. */
const FORMATS = new Map<string | undefined, readonly Format[]>([
  ["cue", [["a cue sheet", startsLike(/^(?:REM|FILE|TITLE|PERFORMER|CATALOG) +["\w]/)]]],
  [
    "ini",
    [
      ["XML", startsLike(/^<[?!a-z_]/i)],
      ["binfmt rules", startsLike(/^:[^:]+:[ME]:/)],
    ],
  ],
  ["tsx", [XML_FOR_TYPESCRIPT]],
  ["typescript", [XML_FOR_TYPESCRIPT, ["video", isVideo]]],
]);

/**
 * The format of a file if it is plainly not what its name suggests. Binary data of no known format, such as an
 * encrypted video, counts only in a file that was found in a folder.
 */
export function foreignFormatOf(path: string, isFound: boolean, readHead: () => Head): string | undefined {
  const language = languageAt(path);
  const formats = FORMATS.get(language?.name) ?? FORMATS.get(language?.dialectOf);
  if (!formats) return undefined;
  const head = readHead();
  return (
    formats.find(([, fits]) => fits(head))?.[0] ?? (isFound && head.isBinary ? "binary data" : undefined)
  );
}
