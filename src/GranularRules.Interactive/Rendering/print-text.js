// Text for print. Sizes are CSS pixels, of which 96 make an inch: 8 is 6 pt, and 9.33 is 7 pt.
const FAMILY = "Helvetica, Arial, sans-serif";
const SIZE = { title: 10.67, text: 9.33, small: 8 };

// Lines of one label stand this many em apart. plotly.js would leave 1.3.
const LEADING = 1.1;

const ruler = document.createElement("canvas").getContext("2d");

// A label as it reads, without plotly.js's tags and entities. A parsed document runs and loads nothing.
const plain = (text) => new DOMParser().parseFromString(text, "text/html").body.textContent;

const linesOf = (text) => String(text).split("<br>");

function widthOf(text, size) {
  ruler.font = `${String(text).includes("<b>") ? "bold " : ""}${size}px ${FAMILY}`;
  const read = (line) => (/[<&]/.test(line) ? plain(line) : line);
  return Math.max(...linesOf(text).map((line) => ruler.measureText(read(line)).width));
}

// Undoes the wrapping for the screen, which breaks at a space or after a sign. A break after a tag was meant.
const unwrap = (text) =>
  String(text)
    .replace(/(?<=\w[+=-])<br>(?=\w)/g, "")
    .replace(/(?<!>)<br>/g, " ");

// The pieces between which a line may end: words, or else what follows a sign, or else single characters.
function piecesOf(line, room, size) {
  const fits = (piece) => widthOf(piece.trimEnd(), size) <= room;
  const split = (pattern) => (piece) => (fits(piece) ? [piece] : piece.match(pattern));
  return (line.match(/(<[^>]*>|[^ ])+( &(?= ))? */g) ?? [])
    .flatMap(split(/(<[^>]*>|[^+=/_ -])*[+=/_ -]+|.+/g))
    .flatMap(split(/<[^>]*>|&#?\w+;|\P{M}\p{M}*/gu));
}

function wrap(text, room, size) {
  const lines = [];
  for (const line of linesOf(text)) {
    lines.push("");
    for (const piece of piecesOf(line, room, size)) {
      if (lines.at(-1) && widthOf((lines.at(-1) + piece).trimEnd(), size) > room) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trimEnd()).join("<br>");
}

const rewrap = (text, room, size) => wrap(unwrap(text), room, size);

const mostLines = (texts) => Math.max(1, ...texts.map((text) => linesOf(text).length));

const heightOf = (lines, size) => lines * size * LEADING + 2;
