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

function cardDetails({ statements = [], axioms = [] }) {
  const named = (name, texts) => texts.map((text) => [name, text]);
  return definitions("dl", [...named("Statement", statements), ...named("Axiom", axioms)]);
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
    finding.drawing?.cloneNode(true),
    decision);
}
