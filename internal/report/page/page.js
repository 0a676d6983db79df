// Draws the findings, one page at a time. Data only ever becomes text nodes,
// and a link's address is a fixed prefix and an encoded id.
"use strict";

const PAGE_SIZE = 50;
const AMIGO = "https://amigo.geneontology.org/amigo/";
const PUBMED = "https://pubmed.ncbi.nlm.nih.gov/";
const REASONS = new Map([
  ["extension", "the NOT is limited by an extension that the positive line lacks"],
  ["isoform", "the lines are about different forms of the gene product"],
  ["ortholog", "the positive line is about an ortholog"],
  ["relation", "the positive line's relation is neither the negated one nor narrower"],
]);

const byId = (id) => document.getElementById(id);
const grouped = (n) => n.toLocaleString("en-US");
const { cards = [], pairs = [], lines = [], links = [] } = JSON.parse(byId("data").textContent);

// visible spells out control characters, and those that would turn the text around.
function visible(text) {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (c) => {
    const code = c.codePointAt(0);
    return code < 0x80 ? "\\x" + code.toString(16).padStart(2, "0") : "\\u" + code.toString(16).padStart(4, "0");
  });
}

// element takes "tag.class.class", and children that may be nested in arrays or absent.
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  for (const child of children.flat(Infinity)) {
    if (child) node.append(typeof child === "string" ? visible(child) : child);
  }
  return node;
}

const small = (...children) => children.some(Boolean) && element("small", children);
const place = (at) => at.file && at.file + ":" + at.line;

function external(text, href) {
  return Object.assign(element("a", text), { href, target: "_blank", rel: "noopener noreferrer" });
}

const termLink = (id) => (/^GO:\d{7}$/.test(id) ? external(id, AMIGO + "term/" + id) : id);
const geneLink = (id) => external(id, AMIGO + "gene_product/" + encodeURIComponent(id).replaceAll("%3A", ":"));

// linked turns the PubMed and GO ids of a list into links, and lets it wrap between items.
function linked(list) {
  return list && list.split(/([|,()])/).map((part) => {
    if (part === "|") return " | ";
    return /^PMID:\d+$/.test(part) ? external(part, PUBMED + part.slice(5) + "/") : termLink(part);
  });
}

function definitions(selector, rows) {
  return element(selector, rows.filter(([, value]) => value).map(([name, value]) => [element("dt", name), element("dd", value)]));
}

function badges(finding, ...notes) {
  return element("div.badges",
    element("span.badge." + finding.verdict, finding.verdict),
    notes.filter(Boolean).map((note) => element("span.badge", note)),
    finding.id && element("code", finding.id));
}

// Conflicts between annotations.

const geneBox = (line) => element("div.box", element("strong", line.symbol), small(geneLink(line.gene)));
const termBox = (term, tone) => element("div.box." + tone, term.label, small(termLink(term.id)));

function arrow(line) {
  const relation = (line.relation || line.effective_relation || "").replaceAll("_", " ");
  return element(line.negated ? "div.arrow.denied" : "div.arrow.granted", line.negated && element("strong", "NOT "), relation);
}

// pairDiagram has genes on the left, and on the right the terms from the granted one down to the denied one.
function pairDiagram(yes, no, chain) {
  const genes = yes.gene === no.gene ? geneBox(no) : [geneBox(yes), element("div.edge", "ortholog"), geneBox(no)];
  const terms = [
    termBox({ id: yes.term, label: yes.label }, chain.length ? "granted" : "denied"),
    chain.map((link, i) => [
      element("div.edge.down", element("strong", link.relation), link.file && " · " + place(link).split(/[\\/]/).pop()),
      termBox(link.parent, i === chain.length - 1 ? "denied" : ""),
    ]),
  ];
  return element("div.diagram", element("div.column", genes), element("div.column", arrow(yes), arrow(no)), element("div.column", terms));
}

function sourceLine(line) {
  return definitions(line.negated ? "dl.denied" : "dl.granted", [
    [line.negated ? "Denied at" : "Granted at", place(line)],
    ["Evidence", line.evidence],
    ["Reference", linked(line.reference)],
    ["With/from", linked(line.with)],
    ["Extension", linked(line.extension)],
    ["Form", line.form],
    ["Written as", line.written_term],
    ["Assigned", [line.assigned_by, line.date].filter(Boolean).join(", ")],
  ]);
}

function pairCard(pair) {
  const yes = lines[pair.positive], no = lines[pair.negative];
  const reasons = (pair.reasons ?? []).map((reason) => REASONS.get(reason) ?? `the terms are joined through ${reason}, and not by is_a alone`);
  return element("article",
    badges(pair, pair.new && "new", pair.category, pair.sameReference && "same reference"),
    element("h2", `${no.symbol || no.gene}: ${no.label || no.term}`),
    reasons.length && element("p.reasons", `For review: ${reasons.join("; ")}.`),
    pairDiagram(yes, no, chainOf(pair)),
    element("div.lines", sourceLine(yes), sourceLine(no)));
}

const chainOf = (pair) => (pair.chain ?? []).map((i) => links[i]);

// Proof trees. The prefix keeps the anchors of one card apart from another's.

function stepBox(step, prefix) {
  const anchor = prefix + step.mark;
  if (step.elsewhere) {
    return element("div.box.elsewhere", step.fact, small(Object.assign(element("a", step.ground), { href: "#" + anchor })));
  }
  const box = element("div.box." + step.kind, step.mark && `[${step.mark}] `, element("strong", step.fact), small(step.labels), small(step.ground));
  if (step.mark) box.id = anchor;
  return box;
}

function treeDiagram(tree, prefix) {
  return element("div.tree",
    tree.chain.map((step) => [
      stepBox(step, prefix),
      step.axioms && element("div.edge.up", step.axioms.map((axiom, i) => element("div", i ? "and " : "by ", axiom))),
    ]),
    tree.forks && element("div.forks", tree.forks.map((fork) => treeDiagram(fork, prefix))));
}

function logicalCard(card, index) {
  return element("article",
    card.verdict && [
      badges(card),
      element("h2", card.title),
      definitions("dl", [
        ...(card.statements ?? []).map((text) => ["Statement", text]),
        ...(card.axioms ?? []).map((text) => ["Axiom", text]),
        ["Remedy", card.remedy],
      ]),
    ],
    card.trees && element("div.trees", card.trees.map((tree) => treeDiagram(tree, `step-${index}-`))));
}

// The list, its search and its filters.

function strings(value) {
  if (typeof value === "string") return value;
  return value && typeof value === "object" ? Object.values(value).map(strings).join("\n") : "";
}

function lazily(compute) {
  let value;
  return () => (value ??= compute());
}

const lineText = lines.map((line) => lazily(() => strings(line) + "\n" + place(line)));
const linkText = links.map((link) => lazily(() => strings(link.parent)));
const rank = { contradiction: 0, violation: 1, review: 2 };

const findings = [
  ...cards.map((card, i) => ({
    verdict: [card.verdict], category: [], evidence: [],
    text: lazily(() => strings(card).toLowerCase()),
    draw: () => logicalCard(card, i),
  })),
  ...pairs.map((pair) => ({
    verdict: pair.new ? [pair.verdict, "new contradiction"] : [pair.verdict],
    category: [pair.category],
    evidence: [...new Set([lines[pair.positive].evidence, lines[pair.negative].evidence])],
    text: lazily(() => [
      pair.id, pair.reasons, lineText[pair.positive](), lineText[pair.negative](), (pair.chain ?? []).map((i) => linkText[i]()),
    ].join("\n").toLowerCase()),
    draw: () => pairCard(pair),
  })),
].sort((a, b) => rank[a.verdict[0]] - rank[b.verdict[0]]);

function fillChoices(facet) {
  const counts = new Map();
  for (const finding of findings) {
    for (const value of finding[facet]) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const select = byId(facet);
  select.append(new Option("all", ""));
  for (const value of [...counts.keys()].sort()) select.append(new Option(`${visible(value)} (${grouped(counts.get(value))})`, value));
  select.parentElement.hidden = counts.size === 0;
}

function startListing() {
  const facets = ["verdict", "category", "evidence"];
  const search = byId("search");
  let matches = findings, first = 0;

  function status(end) {
    if (!findings.length) return "No conflicts and no violations.";
    if (!matches.length) return "Nothing matches.";
    const all = matches.length < findings.length ? ` that match, out of ${grouped(findings.length)}` : "";
    return `Showing ${grouped(first + 1)} to ${grouped(end)} of ${grouped(matches.length)}${all}`;
  }

  function show() {
    const end = Math.min(first + PAGE_SIZE, matches.length);
    byId("results").replaceChildren(...matches.slice(first, end).map((finding) => finding.draw()));
    byId("status").textContent = status(end);
    byId("pages").hidden = matches.length <= PAGE_SIZE;
    byId("previous").disabled = first === 0;
    byId("next").disabled = end === matches.length;
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = facets.map((facet) => [facet, byId(facet).value]).filter(([, value]) => value);
    matches = findings.filter((finding) =>
      chosen.every(([facet, value]) => finding[facet].includes(value)) && words.every((word) => finding.text().includes(word)));
    first = 0;
    show();
  }

  function turn(pages) {
    first += pages * PAGE_SIZE;
    show();
    byId("results").focus({ preventScroll: true });
    byId("filters").scrollIntoView();
  }

  facets.forEach(fillChoices);
  byId("filters").hidden = !findings.length;
  byId("filters").addEventListener("input", filter);
  byId("previous").addEventListener("click", () => turn(-1));
  byId("next").addEventListener("click", () => turn(1));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
  });
  show();
}

if (byId("filters")) {
  startListing();
} else {
  byId("results").append(...findings.map((finding) => finding.draw()));
}
