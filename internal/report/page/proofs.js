// What a finding opens into: its annotations, the terms between them, and proof trees.

const termText = ({ term, label }) => [ownPage("class", term, label), label && " ", idLink(term)];

function lineDetails(line, tone) {
  return definitions("dl." + tone, [
    ["Annotation", line.term && [element("strong", line.negated, " ", line.relation.replaceAll("_", " ")), " ", termText(line)]],
    ["Gene", line.gene && [ownPage("individual", line.gene, line.symbol), " ", idLink(line.gene), " ", small(linked(line.taxon))]],
    ["Evidence", linked(line.evidence)],
    ["Reference", linked(line.reference)],
    ["With/from", linked(line.with)],
    ["Extension", linkedExtension(line.extension)],
    ["Isoform", linked(line.form)],
    ["Written as", line.writtenTerm],
    ["Assigned by", [line.assignedBy, line.date].filter(Boolean).join(", ")],
    ["Line", line.place],
  ]);
}

// chainDiagram leads from a line's term up to the one that is negated or constrained.
function chainDiagram(line, chain) {
  return element("div.chain",
    element("div.box.positive", termText(line)),
    chain.map((link, i) => [
      element("div.edge.down", element("strong", link.relation), link.place && " · " + link.place),
      element(i === chain.length - 1 ? "div.box.negated" : "div.box", termText(link)),
    ]));
}

// anchorsMade keeps the anchors of one proof apart from those of any other on the page.
let anchorsMade = 0;

// sentenceOf spells a fact by its labels, each a link.
function sentenceOf(fact) {
  const { subject, predicate, object } = fact, not = fact.negated && "NOT ";
  const first = ownPage("individual", subject, fact.subject_label || subject);
  const term = ownPage(object ? "property" : "class", predicate, fact.predicate_label || predicate);
  if (!object) return [first, " is ", not, "in ", term];
  return [first, " ", not, element("i", term), " ", object.datatype ? `“${object.text}”` : ownPage("individual", object.text, fact.object_label || object.text)];
}

function stepBox(step, prefix) {
  const anchor = prefix + step.mark;
  if (step.elsewhere) {
    return element("div.box.elsewhere", step.fact, small(Object.assign(element("a", step.ground), { href: "#" + anchor })));
  }
  const [title, detail] = isServed && step.parts ? [sentenceOf(step.parts), step.fact] : [step.fact, step.labels];
  const box = element("div.box." + step.kind, step.mark && `[${step.mark}] `, element("strong", title), small(detail), small(step.ground));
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

function treeDiagrams(trees) {
  const prefix = `step-${anchorsMade++}-`;
  return element("div.trees", trees.map((tree) => treeDiagram(tree, prefix)));
}

function cardDetails({ statements = [], axioms = [], trees }) {
  const named = (name, texts) => texts.map((text) => [name, text]);
  return [
    definitions("dl", [...named("Statement", statements), ...named("Axiom", axioms)]),
    trees && treeDiagrams(trees),
  ];
}

const badge = (word) => element("span.badge." + word, word);

function findingDetails(finding, decision) {
  const toneOf = (line) => (line.negated ? "negated" : finding.dispute ? "positive" : "");
  return element("article",
    element("header", badge(finding.severity), finding.status === "new" && badge("new"),
      small(finding.rule), element("strong", finding.topic), finding.id && element("code", finding.id)),
    finding.message && element("p", finding.message),
    finding.remedy && element("p.note", finding.remedy),
    finding.lines.length && element("div.lines", finding.lines.map((line) => lineDetails(line, toneOf(line)))),
    finding.chain.length && chainDiagram(finding.lines[0] ?? finding, finding.chain),
    finding.steps.length && element("ol.steps", finding.steps.map((step) => element("li", step))),
    finding.card && cardDetails(finding.card),
    decision);
}
