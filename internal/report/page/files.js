// The files that a page saves. No cell of them can run as a formula.

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

const noFormula = (text) => (/^\s*[=+\-@＝＋－＠]/.test(text) && !DECIMAL.test(text) ? "'" + text : text);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

// csvField writes a cell as ontodb's own CSV does.
function csvField(text) {
  const safe = noFormula(text.replace(/[^\t\r\n]+/g, visible));
  return /[",;\t\r\n]/.test(safe) ? quoted(safe) : safe;
}

// tsvField keeps a cell on one line, and quotes it as a spreadsheet would.
function tsvField(text) {
  const safe = noFormula(visible(text.replace(/[\t\r\n]+/g, " ").trim()));
  return safe.includes('"') ? quoted(safe) : safe;
}

function download(name, type, lines) {
  const href = URL.createObjectURL(new Blob([lines.join("\n"), "\n"], { type: type + ";charset=utf-8" }));
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function downloadFindings(listing, findings) {
  const fields = [];
  const fieldOf = (index) => (fields[index] ??= csvField(listing.texts[index]));
  download("findings.csv", "text/csv", [listing.cells.columns.join(","), ...findings.map((finding) => finding.cells.map(fieldOf).join(","))]);
}
