// Adds suggestions, unfolding trees and coloured editors. Every page can be read, and every form sent, without it.
// Data only ever becomes text nodes, and an address is a fixed path with encoded parameters.

const SUGGESTIONS = 8;
const PAUSE_MS = 120;

// visible spells out control characters, and those that would turn the text around.
const visible = (text) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (c) => "\\u" + c.codePointAt(0).toString(16).padStart(4, "0"));

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children.filter(Boolean));
  return node;
}

function pageOf(hit) {
  const path = hit.kind === "individual" ? "/individual" : "/term";
  return `${path}?name=${encodeURIComponent(hit.name).replaceAll("%3A", ":")}${hit.kind === "property" ? "&kind=property" : ""}`;
}

// Suggester keeps a list of matches under a field. The arrows walk it, Enter takes the chosen one, and Escape closes it.
class Suggester {
  hits = [];
  chosen = -1;

  constructor(field, take) {
    this.field = field;
    this.take = take;
    this.list = Object.assign(element("ul", "suggestions"), { id: field.id + "-suggestions", role: "listbox", ariaLabel: "Suggestions", hidden: true });
    field.parentElement.append(this.list);
    field.setAttribute("aria-controls", this.list.id);
    field.ariaAutoComplete = "list";
    field.addEventListener("keydown", (event) => this.onKey(event));
    field.addEventListener("blur", () => this.close());
    // The field must keep the focus, or the list would close before the click.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  // ask looks for a text once the typing pauses. An answer to an earlier text never shows.
  ask(text) {
    if (text.trim().length < 2) return this.close();
    this.cancel();
    this.choose(-1);
    const { signal } = (this.asking = new AbortController());
    this.timer = setTimeout(async () => {
      try {
        const response = await fetch(`/search?${new URLSearchParams({ q: text, limit: SUGGESTIONS, format: "json" })}`, { signal });
        this.show(response.ok ? (await response.json()).matches : []);
      } catch {
        if (!signal.aborted) this.show([]);
      }
    }, PAUSE_MS);
  }

  cancel() {
    clearTimeout(this.timer);
    this.asking?.abort();
  }

  close() {
    this.cancel();
    this.show([]);
  }

  show(hits) {
    this.hits = hits;
    this.list.replaceChildren(...hits.map((hit, i) => this.option(hit, i)));
    this.list.hidden = hits.length === 0;
    if (this.field.role === "combobox") this.field.ariaExpanded = String(hits.length > 0);
    this.choose(-1);
  }

  option(hit, i) {
    const id = hit.label && hit.label !== hit.name && element("span", "id", visible(hit.name));
    const why = hit.text !== hit.label && hit.text !== hit.name && element("small", "", visible(`${hit.field}: ${hit.text}`));
    const kind = hit.obsolete ? element("span", "tag is-doubtful", "obsolete") : element("span", "tag", hit.kind);
    const option = element("li", "", element("span", "", visible(hit.label || hit.name), " ", id, why), kind);
    option.addEventListener("click", () => this.accept(i));
    return Object.assign(option, { id: `${this.list.id}-${i}`, role: "option" });
  }

  choose(i) {
    this.chosen = i;
    [...this.list.children].forEach((option, n) => (option.ariaSelected = String(n === i)));
    this.field.setAttribute("aria-activedescendant", this.list.children[i]?.id ?? "");
  }

  accept(i) {
    const hit = this.hits[i];
    this.close();
    this.take(hit);
  }

  onKey(event) {
    const n = this.hits.length;
    if (n === 0 || event.isComposing || event.ctrlKey || event.metaKey) return;
    if (event.key === "ArrowDown") this.choose((this.chosen + 1) % n);
    else if (event.key === "ArrowUp") this.choose((Math.max(this.chosen, 0) + n - 1) % n);
    else if (event.key === "Escape") this.close();
    else if (event.key === "Enter" && this.chosen >= 0) this.accept(this.chosen);
    else return;
    event.preventDefault();
  }
}

function startFinder(field) {
  Object.assign(field, { role: "combobox", ariaExpanded: "false" });
  const suggester = new Suggester(field, (hit) => location.assign(pageOf(hit)));
  field.addEventListener("input", () => suggester.ask(field.value));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.defaultPrevented || event.ctrlKey || event.metaKey || event.target.closest("input, textarea, select")) return;
    event.preventDefault();
    field.select();
    field.focus();
  });
}

// toggleBranch shows or hides a term's children, which the server renders the first time.
async function toggleBranch(button) {
  const item = button.closest("li"), open = button.ariaExpanded !== "true";
  button.ariaExpanded = String(open);
  const known = item.querySelector(":scope > ul");
  if (known) {
    known.hidden = !open;
    return;
  }
  const list = item.appendChild(element("ul", ""));
  try {
    const response = await fetch(button.dataset.children);
    if (!response.ok) throw new Error(response.statusText);
    list.append(...new DOMParser().parseFromString(await response.text(), "text/html").querySelector("ul").children);
  } catch {
    list.append(element("li", "soft", "The children could not be read. Open the term to see why."));
  }
}

const KEYWORDS = new Set(`a not select construct describe ask where from named prefix base distinct reduced as optional union minus graph filter exists bind values undef in
  group by having order asc desc limit offset count sum avg min max sample insert delete data with using true false`.split(/\s+/));
const TOKEN = /(?<name><[^<>"\s]*>)|(?<text>"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)|(?<comment>#.*)|(?<variable>[?$]\w+)|(?<word>[\p{L}\p{N}_:][\p{L}\p{N}_:-]*)|\s+|./gsu;

function* tokensOf(text) {
  let start = 0;
  for (const line of text.split(/(?<=\n)/)) {
    for (const match of line.matchAll(TOKEN)) {
      let kind = Object.keys(match.groups).find((name) => match.groups[name]) ?? "";
      if (kind === "word" && KEYWORDS.has(match[0].toLowerCase())) kind = "keyword";
      yield { kind, text: match[0], start: start + match.index, end: start + match.index + match[0].length };
    }
    start += line.length;
  }
}

// placeOfProblem returns the offset in a text of the line and column that the server complains about, or -1.
function placeOfProblem(text) {
  const { line, column = 1 } = document.getElementById("problem")?.dataset ?? {};
  if (!line) return -1;
  const lines = text.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  return before.join("\n").length;
}

// paint fills the copy of an editor's text, and marks the token at the offset of a fault.
function paint(copy, tokens, fault) {
  const nodes = tokens.map(({ kind, text, start, end }) => {
    if (start <= fault && fault < end) return element("mark", "", text);
    return element("span", kind === "word" && text.includes(":") ? "name" : kind, text);
  });
  // Without it, an empty last line would have no height.
  copy.replaceChildren(...nodes, " ");
}

function startEditor(form) {
  const field = form.querySelector("textarea"), copy = Object.assign(element("pre", ""), { ariaHidden: "true" });
  field.before(copy);
  let tokens = [...tokensOf(field.value)];
  const wordAtCaret = () => tokens.findIndex((token) => token.kind === "word" && token.end === field.selectionEnd);

  const suggester = new Suggester(field, (hit) => {
    const word = tokens[wordAtCaret()];
    if (!word) return;
    const asFact = /[\s,()"']/.test(hit.name) ? `'${hit.name.replace(/['\\]/g, "\\$&")}'` : hit.name;
    const isSPARQL = form.dataset.spelling === "sparql" || field.value.slice(0, word.start).includes("{");
    field.setRangeText(isSPARQL ? hit.sparql : asFact, word.start, word.end, "end");
    paint(copy, (tokens = [...tokensOf(field.value)]), -1);
  });
  field.addEventListener("input", () => {
    paint(copy, (tokens = [...tokensOf(field.value)]), -1);
    const word = wordAtCaret();
    if (word < 0) return suggester.close();
    const { offsetLeft, offsetTop, offsetHeight } = copy.children[word];
    suggester.list.style.top = `${offsetTop + offsetHeight + 4}px`;
    suggester.list.style.left = `clamp(0px, ${offsetLeft}px, 100% - min(28rem, 100%))`;
    suggester.ask(tokens[word].text);
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });

  const fault = placeOfProblem(field.value);
  paint(copy, tokens, fault);
  if (fault >= 0) {
    field.focus();
    field.setSelectionRange(fault, fault);
  }
}

startFinder(document.getElementById("finder"));
document.querySelectorAll("form.editor").forEach(startEditor);
document.addEventListener("click", (event) => {
  if (event.target.matches("button.twist")) toggleBranch(event.target);
});
