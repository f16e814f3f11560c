// Runs a program in xterm.js with no browser, and copies its cells to the terminal outside.
//
//	program <--> script(1), for a tty <--> xterm.js --> cells --> standard output
const { spawn } = require("child_process");
const { Terminal } = require("@xterm/headless");
const { Unicode11Addon } = require("@xterm/addon-unicode11");

const rows = Number(process.env.lines);
const cols = Number(process.env.cols);
const terminal = new Terminal({ rows, cols, allowProposedApi: true });
terminal.loadAddon(new Unicode11Addon());
terminal.unicode.activeVersion = "11";

const styles = { isBold: 1, isDim: 2, isItalic: 3, isUnderline: 4, isBlink: 5, isInverse: 7, isInvisible: 8, isStrikethrough: 9 };

// color returns the SGR parameters for a side, whose base is 30 or 40.
function color(base, isDefault, isRGB, value) {
  if (isDefault) return [];
  if (isRGB) return [base + 8, 2, value >> 16, (value >> 8) & 255, value & 255];
  return value < 8 ? [base + value] : [base + 8, 5, value];
}

function pen(cell) {
  const attributes = Object.keys(styles).filter((style) => cell[style]()).map((style) => styles[style]);
  const fg = color(30, cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor());
  const bg = color(40, cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor());
  return `\x1b[${[0, ...attributes, ...fg, ...bg].join(";")}m`;
}

// paint places each cell by itself, since the terminal outside may have other widths.
function paint() {
  const buffer = terminal.buffer.active;
  let output = "\x1b[?7l\x1b[m\x1b[H\x1b[2J";
  for (let y = 0; y < rows; y++) {
    const line = buffer.getLine(buffer.baseY + y);
    for (let x = 0; x < cols; x++) {
      const cell = line.getCell(x);
      if (cell.getWidth() > 0) {
        output += `\x1b[${y + 1};${x + 1}H${pen(cell)}${cell.getChars() || " "}`;
      }
    }
  }
  process.stdout.write(`${output}\x1b[${buffer.cursorY + 1};${buffer.cursorX + 1}H`);
}

const command = `stty rows ${rows} cols ${cols}; exec "$program"`;
const env = { ...process.env, TERM: "xterm-256color", program: process.argv[2] };
const tty = spawn("script", ["-qc", command, "/dev/null"], { env });
tty.on("exit", () => process.exit());
tty.stdout.on("data", (data) => terminal.write(data));
terminal.onData((answer) => tty.stdin.write(answer));

let nextPaint;
terminal.onWriteParsed(() => {
  clearTimeout(nextPaint);
  nextPaint = setTimeout(paint, 5);
});

process.stdin.setRawMode(true);
process.stdin.on("data", (keys) => {
  const inApplicationMode = terminal.modes.applicationCursorKeysMode;
  tty.stdin.write(inApplicationMode ? String(keys).replace("\x1b[A", "\x1bOA") : keys);
});
