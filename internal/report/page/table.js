// The table. A group is the findings of one gene and term, and a section is the groups of one rule.

const ROWS_AT_ONCE = 200;
const PROOFS_AT_ONCE = 20;

const topicOf = (finding) => [finding.rule, finding.topic].filter(Boolean).join(" ");
const evidenceOf = (finding) => finding.lines.map((line) => line.evidence);
const assignersOf = (finding) => finding.lines.map((line) => line.assignedBy);
const gravest = (findings) => findings.reduce((worst, finding) => (finding.rank < worst.rank ? finding : worst));

// The findings of a suspect make one group, whatever their genes. One that has neither gene nor term stands alone.
function groupKey(finding) {
  finding.groupKey ??= finding.suspect || (finding.gene || finding.term ? finding.gene + "\t" + finding.term : finding.number);
  return finding.groupKey;
}

// headline is what a row says of a finding.
function headline(finding) {
  return finding.dispute ? finding.topic : finding.suspect || finding.message || finding.topic;
}

// nameOf names the gene of a group, or counts them.
function nameOf(group) {
  const [first] = group, genes = first.suspect ? distinct(group.map((finding) => finding.gene)).length : 1;
  return genes > 1 ? counted(genes, "gene") : first.symbol || first.gene;
}

function termCell(group) {
  const [first] = group, terms = first.suspect ? distinct(group.map((finding) => finding.term)).length : 1;
  if (terms > 1) return counted(terms, "term");
  return first.label ? [first.label, " ", small(first.term)] : first.term;
}

// firstFew lists some values, and counts the rest.
function firstFew(values, most, separator = ", ") {
  return values.slice(0, most).join(separator) + (values.length > most ? ` and ${grouped(values.length - most)} more` : "");
}

// evidenceText sets the evidence for a term against that of the NOT lines, as in "ISO, IDA vs NOT IMP".
function evidenceText(findings) {
  const lines = findings.flatMap((finding) => finding.lines);
  const codes = (negated) => firstFew(distinct(lines.filter((line) => Boolean(line.negated) === negated).map((line) => line.evidence)), 3);
  return [codes(false), codes(true) && "NOT\u00a0" + codes(true)].filter(Boolean).join(" vs ");
}

const assignerText = (findings) => firstFew(distinct(findings.flatMap(assignersOf)), 3);

// columnsOf describes the columns: what a group shows in each, and what it is sorted by.
function columnsOf(listing) {
  const [subject, predicate] = listing.decidable ? ["Gene", "Term"] : ["Individual", "Class or property"];
  const topicsOf = (group) => firstFew(distinct([gravest(group), ...group].map(headline)), group[0].dispute ? 2 : 1, "; ");
  const topicCell = (group) => element("div.clamped", group.some((finding) => finding.status === "new") && [badge("new"), " "], topicsOf(group));
  return [
    { name: "severity", title: listing.severityTitle, key: (group) => gravest(group).rank, cell: (group) => badge(gravest(group).severity) },
    { name: "gene", title: subject, key: nameOf, cell: (group) => opener(nameOf(group) || "(none)") },
    { name: "term", title: predicate, key: ([first]) => first.label || first.term, cell: termCell },
    { name: "topic", title: "Finding", key: topicsOf, cell: topicCell },
    listing.lines.rows && { name: "evidence", title: "Evidence", key: evidenceText, cell: evidenceText },
    listing.lines.rows && { name: "assigner", title: "Assigned by", key: assignerText, cell: assignerText },
    { name: "count", title: "Findings", key: (group) => group.length, cell: (group) => grouped(group.length), descending: true },
  ].filter(Boolean);
}

const opener = (...text) => Object.assign(button("plain", text), { ariaExpanded: "false" });

// sortedBy keeps the order of groups that tie.
function sortedBy(groups, column, descending) {
  const keyed = groups.map((group) => {
    const key = column.key(group);
    return { group, key: typeof key === "string" ? key.toLowerCase() : key };
  });
  const sign = descending ? -1 : 1;
  return keyed.sort((a, b) => (a.key < b.key ? -sign : a.key > b.key ? sign : 0)).map(({ group }) => group);
}

class FindingsTable {
  #columns;
  #decisions;
  #headers = new Map();
  #body = element("tbody");
  #sort;
  #byRule = false;
  // sections holds the groups of each rule, or one list of all groups.
  #sections = [];
  // opened holds the keys of the rows that are open, so that they stay so when the table is drawn again.
  #opened = new Set();

  constructor(listing, decisions) {
    this.#columns = columnsOf(listing);
    this.#decisions = decisions;
    this.#sort = { column: this.#columns[0], descending: false };
    for (const column of this.#columns) {
      this.#headers.set(column, Object.assign(element("th." + column.name, button("plain", column.title, () => this.#sortBy(column))), { scope: "col" }));
    }
    const accept = decisions.possible && Object.assign(element("th.accept", "Accept"), { scope: "col" });
    this.node = element("table.findings", element("thead", element("tr", accept, [...this.#headers.values()])), this.#body);
    this.#body.addEventListener("keydown", (event) => this.#moveByArrow(event));
  }

  // show returns the number of rows, before any is opened.
  show(findings, byRule) {
    this.#byRule = byRule;
    const parts = byRule ? groupsOf(findings, topicOf) : [findings];
    if (byRule) parts.sort((a, b) => gravest(a).rank - gravest(b).rank || b.length - a.length);
    this.#sections = parts.map((part) => sortedBy(groupsOf(part, groupKey), { key: nameOf }, false));
    this.node.hidden = !findings.length;
    this.#draw();
    return byRule ? parts.length : this.#sections[0].length;
  }

  // findings returns those that pass the filters, in the order of the table.
  findings() {
    return this.#sections.flat(2);
  }

  #sortBy(column) {
    const again = column === this.#sort.column;
    this.#sort = { column, descending: again ? !this.#sort.descending : Boolean(column.descending) };
    this.#draw();
  }

  #draw() {
    const { column, descending } = this.#sort;
    for (const [candidate, header] of this.#headers) {
      header.ariaSort = candidate !== column ? null : descending ? "descending" : "ascending";
    }
    this.#sections = this.#sections.map((groups) => sortedBy(groups, column, descending));
    this.#body.replaceChildren(...(this.#byRule ? this.#sections.map((groups) => this.#sectionRows(groups)) : this.#groupRows(this.#sections[0], "")));
    this.#decisions.forgetRemoved();
  }

  #wideRow(selector, ...content) {
    const colSpan = this.#columns.length + Number(this.#decisions.possible);
    return element(selector, Object.assign(element("td", content), { colSpan }));
  }

  // row begins with a checkbox that accepts all its findings.
  #row(selector, findings, label, cells) {
    const row = element(selector);
    const box = this.#decisions.checkbox(findings, "Accept " + label, (accepted) => row.classList.toggle("settled", accepted));
    row.append(...(this.#decisions.possible ? [element("td.accept", box)] : []), ...cells);
    return row;
  }

  // opening returns a row with what it has open. A click calls open for the rows below it, or close to remove them.
  #opening(row, key, open, close) {
    const toggle = row.querySelector("[aria-expanded]");
    const sync = () => {
      toggle.ariaExpanded = String(this.#opened.has(key));
      if (this.#opened.has(key)) row.after(...open());
    };
    row.addEventListener("click", (event) => {
      if (event.target.closest(".accept")) return;
      if (this.#opened.delete(key)) close();
      else this.#opened.add(key);
      sync();
    });
    const rows = document.createDocumentFragment();
    rows.append(row);
    sync();
    return rows;
  }

  #sectionRows(groups) {
    const findings = groups.flat(), [first] = findings;
    const title = Object.assign(element("td.topic", opener(first.rule && [small(first.rule), " "], first.topic)), { colSpan: this.#columns.length - 2 });
    const row = this.#row("tr.section", findings, topicOf(first), [
      element("td.severity", badge(gravest(findings).severity)), title, element("td.count", grouped(findings.length)),
    ]);
    const open = () => {
      const form = groups.length > 1 && this.#decisions.form(findings);
      return [...(form ? [this.#wideRow("tr.opened", form)] : []), ...this.#groupRows(groups, topicOf(first))];
    };
    return this.#opening(row, topicOf(first), open, () => {
      while (row.nextElementSibling?.matches(":not(.section)")) row.nextElementSibling.remove();
    });
  }

  #groupRows(groups, section) {
    return inBatches(groups, ROWS_AT_ONCE, (group) => {
      const [first] = group, label = `${nameOf(group)} ${first.label || first.term}`;
      const row = this.#row("tr.group", group, label, this.#columns.map((column) => element("td." + column.name, column.cell(group))));
      return this.#opening(row, section + "\n" + groupKey(first), () => [this.#proofRow(group)], () => row.nextElementSibling.remove());
    }, (more) => this.#wideRow("tr.more", more));
  }

  #proofRow(group) {
    const draw = (finding) => findingDetails(finding, this.#decisions.form([finding]));
    const proofs = inBatches(group.toSorted((a, b) => a.rank - b.rank), PROOFS_AT_ONCE, draw, (more) => more);
    return this.#wideRow("tr.opened", group[0].suspect && element("p", headline(group[0])), group.length > 1 && this.#decisions.form(group), proofs);
  }

  // The arrows go from a row's button or checkbox to that of the next row.
  #moveByArrow(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const kind = ["[aria-expanded]", "td.accept input"].find((selector) => event.target.matches(selector));
    if (!step || !kind) return;
    event.preventDefault();
    const controls = [...this.#body.querySelectorAll(kind)];
    controls[controls.indexOf(event.target) + step]?.focus();
  }
}
