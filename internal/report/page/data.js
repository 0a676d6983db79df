// Reading a listing, whose tables hold indexes into one list of texts.

const SEVERITIES = ["contradiction", "error", "violation", "review", "warning"];

// severityRank is lowest for the gravest. Advice comes last.
const severityRank = (severity) => (SEVERITIES.includes(severity) ? SEVERITIES.indexOf(severity) : SEVERITIES.length);

// recordsOf gives each row a property for each column. A text is looked up only when it is asked for.
function recordsOf({ columns, rows = [] }, texts) {
  class Row {
    constructor(indexes) {
      this.indexes = indexes;
    }
  }
  columns.forEach((name, i) => Object.defineProperty(Row.prototype, name, { get() { return texts[this.indexes[i]]; } }));
  return rows.map((indexes) => new Row(indexes));
}

// findingsOf joins each finding with its lines, its chain of terms, its steps, its card and its row of cells.
function findingsOf(listing) {
  const lines = recordsOf(listing.lines, listing.texts), links = recordsOf(listing.links, listing.texts);
  const findings = recordsOf(listing.findings, listing.texts);
  findings.forEach((finding, i) => {
    const proof = listing.proofs[i];
    finding.number = i;
    finding.rank = severityRank(finding.severity);
    finding.lines = (proof.lines ?? []).map((line) => lines[line]);
    finding.chain = (proof.chain ?? []).map((link) => links[link]);
    finding.steps = (proof.steps ?? []).map((step) => listing.texts[step]);
    finding.card = proof.card;
    finding.cells = listing.cells.rows[i];
  });
  return findings;
}

// searcher returns a function that makes, of a query, a test for findings. Each word must occur in some text of the finding.
function searcher(texts) {
  let lowered;
  const wordTest = (word) => {
    lowered ??= texts.map((text) => text.toLowerCase());
    const hits = lowered.map((text) => text.includes(word));
    const isHit = (index) => hits[index], hasHit = (record) => record.indexes.some(isHit);
    return (finding) => hasHit(finding) || finding.cells.some(isHit) || finding.lines.some(hasHit) || finding.chain.some(hasHit) ||
      (finding.card !== undefined && textOf([finding.card, finding.drawing?.textContent]).toLowerCase().includes(word));
  };
  return (query) => {
    const tests = query.toLowerCase().split(/\s+/).filter(Boolean).map(wordTest);
    return (finding) => tests.every((test) => test(finding));
  };
}

function textOf(value) {
  if (typeof value === "object") return Object.values(value).map(textOf).join("\n");
  return typeof value === "string" ? value : "";
}

// groupsOf keeps the order of items, and of the first item of each group.
function groupsOf(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item), group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

const distinct = (values) => [...new Set(values)].filter(Boolean);
