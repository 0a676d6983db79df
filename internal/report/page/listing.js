// The search, the filters and the buttons around the table, and the start of it all.

function labelledControl(selector, title, control, name) {
  control.name = name;
  return element(selector, title, control);
}

function choice(name, title, options) {
  const select = element("select", options.map(([value, text]) => new Option(visible(text), value)));
  return labelledControl("label", title, select, name);
}

// facet is a filter by the values that findings have, each with its count. It is nothing if they have none.
function facet(name, title, findings, valuesOf) {
  const counts = new Map();
  for (const finding of findings) {
    valuesOf(finding).forEach((value, i, values) => {
      if (value && values.indexOf(value) === i) counts.set(value, (counts.get(value) ?? 0) + 1);
    });
  }
  if (!counts.size) return null;
  const node = choice(name, title, [["", "all"], ...[...counts.keys()].sort().map((value) => [value, `${value} (${grouped(counts.get(value))})`])]);
  return { node, test: (value) => (finding) => valuesOf(finding).includes(value) };
}

function statusFilter(findings, decisions) {
  if (!decisions.possible) return null;
  const tests = {
    new: (finding) => finding.status === "new",
    open: (finding) => !decisions.accepts(finding),
    accepted: (finding) => decisions.accepts(finding),
  };
  const againstBaseline = findings.some((finding) => finding.status);
  const options = [["", "all"], againstBaseline && ["new", `new (${grouped(findings.filter(tests.new).length)})`], ["open", "open"], ["accepted", "accepted"]];
  return { node: choice("status", "Status", options.filter(Boolean)), test: (value) => tests[value] };
}

function searchFilter(listing) {
  const placeholder = listing.decidable ? "Gene, term, reference or id" : "Individual, class, axiom or id";
  const input = Object.assign(element("input"), { type: "search", placeholder, autocomplete: "off", spellcheck: false, ariaKeyShortcuts: "/" });
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target.matches?.("textarea, input:not([type=checkbox])");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
  });
  return { node: labelledControl("label.wide", "Search", input, "search"), test: searcher(listing.texts) };
}

function drawListing(root, listing) {
  const findings = findingsOf(listing);
  if (!findings.length) {
    root.append(element("p.status", listing.empty));
    return;
  }
  for (const template of root.querySelectorAll(":scope > template")) findings[template.dataset.finding].drawing = template.content;
  const decisions = new Decisions(listing, findings);
  const table = new FindingsTable(listing, decisions);
  const filters = [
    searchFilter(listing),
    facet("severity", listing.severityTitle, findings, (finding) => [finding.severity]),
    facet("topic", "Finding", findings, (finding) => [topicOf(finding)]),
    facet("evidence", "Evidence", findings, evidenceOf),
    facet("assigner", "Assigned by", findings, assignersOf),
    statusFilter(findings, decisions),
  ].filter(Boolean);
  const grouping = choice("grouping", "Group by", [["gene", listing.decidable ? "gene and term" : "individual"], ["rule", "rule"]]);
  const controls = Object.assign(element("div.filters", filters.map((filter) => filter.node), grouping), { role: "search" });
  const status = Object.assign(element("p.status"), { role: "status" });
  const downloadButton = button("action.download", "Download rows", () => downloadFindings(listing, table.findings()));
  downloadButton.title = "Saves the findings that pass the filters, as CSV";
  const saveButton = decisions.possible && button("action.save", "", () => decisions.save());

  function show() {
    const tests = filters.filter(({ node }) => node.control.value).map(({ node, test }) => test(node.control.value));
    const matches = findings.filter((finding) => tests.every((test) => test(finding)));
    const byRule = grouping.control.value === "rule";
    const rows = table.show(matches, byRule);
    const outOf = matches.length < findings.length ? `, out of ${grouped(findings.length)}` : "";
    status.textContent = matches.length ? `${counted(matches.length, "finding")} in ${counted(rows, "row")}${outOf}` : "Nothing matches.";
    downloadButton.disabled = !matches.length;
  }

  if (saveButton) {
    saveButton.title = "Saves the accepted findings and their notes, as a file for --baseline";
    decisions.onChange = () => {
      saveButton.textContent = `Save decisions (${grouped(decisions.acceptedCount)})`;
      saveButton.classList.toggle("unsaved", decisions.unsaved);
    };
    decisions.onChange();
  }
  controls.addEventListener("input", show);
  root.append(controls, element("div.toolbar", status, downloadButton, saveButton), table.node);
  show();
}

for (const data of document.querySelectorAll(".ontodb-report > script[type='application/json']")) {
  drawListing(data.parentElement, JSON.parse(data.textContent).listing);
}
