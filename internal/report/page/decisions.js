// A curator's decisions: which findings are accepted, and why. They go by id, which repeated lines share.

class Decisions {
  // edits holds what was decided on this page, as {accepted, note} by id. The rest is as the baseline has it.
  #edits = new Map();
  #listing;
  #findings;
  #storageKey;
  // refreshers brings each control that is on the page up to date.
  #refreshers = new Map();
  unsaved = false;
  onChange = () => {};

  constructor(listing, findings) {
    this.#listing = listing;
    this.#findings = listing.decidable ? findings.filter((finding) => finding.id) : [];
    this.#storageKey = "ontodb-decisions-" + fingerprint(this.#findings);
    this.#restore();
  }

  get possible() {
    return this.#findings.length > 0;
  }

  get acceptedCount() {
    return this.#findings.filter((finding) => this.accepts(finding)).length;
  }

  accepts(finding) {
    return this.#edits.get(finding.id)?.accepted ?? finding.status === "accepted";
  }

  noteOn(finding) {
    return this.#edits.get(finding.id)?.note ?? finding.note;
  }

  // checkbox accepts all of some findings, and is nothing if none can be. It tells onRefresh whether all are accepted.
  checkbox(findings, label, onRefresh = () => {}) {
    const own = this.possible ? findings.filter((finding) => finding.id) : [];
    if (!own.length) return null;
    const box = Object.assign(element("input"), { type: "checkbox", ariaLabel: visible(label) });
    box.addEventListener("change", () => this.#decide(own, { accepted: box.checked }));
    return this.#watch(box, () => {
      box.checked = own.every((finding) => this.accepts(finding));
      box.indeterminate = !box.checked && own.some((finding) => this.accepts(finding));
      onRefresh(box.checked);
    });
  }

  // form is a checkbox and a note for some findings. To write a note is to accept them.
  form(findings) {
    const label = findings.length > 1 ? `Accept all ${grouped(findings.length)}` : "Accept";
    const box = this.checkbox(findings, label);
    if (!box) return null;
    const own = findings.filter((finding) => finding.id);
    const note = Object.assign(element("input"), { type: "text", ariaLabel: "Note" });
    note.addEventListener("input", () => this.#decide(own, note.value ? { accepted: true, note: note.value } : { note: "" }));
    this.#watch(note, () => {
      const first = this.noteOn(own[0]), shared = own.every((finding) => this.noteOn(finding) === first);
      if (note !== document.activeElement) note.value = shared ? first : "";
      note.placeholder = shared ? "Note: why this can stay" : "A note here replaces their own notes";
    });
    return element("div.decision", element("label", box, " ", label), note);
  }

  // save writes a baseline: the accepted findings, and the earlier baseline's rows that are not on this page.
  save() {
    const { texts, earlier } = this.#listing;
    const accepted = new Map(this.#findings.filter((finding) => this.accepts(finding)).map((finding) => [finding.id, finding]));
    const kept = (earlier.rows ?? []).map((row) => row.map((index) => texts[index])).filter(([id]) => !accepted.has(id));
    const rows = [earlier.columns, ...[...accepted.values()].map((finding) => this.#rowOf(finding)), ...kept];
    download("decisions.tsv", "text/tab-separated-values", rows.map((row) => row.map(tsvField).join("\t")));
    this.unsaved = false;
    this.#store();
    this.onChange();
  }

  #rowOf(finding) {
    const [positive, negative] = finding.dispute ? finding.lines : [];
    return [
      finding.id, finding.verdict, finding.rule, finding.rule && finding.severity, finding.gene, finding.symbol,
      (positive ?? finding).term, negative?.term, positive?.with, negative?.with, positive?.assignedBy, negative?.assignedBy, this.noteOn(finding),
    ].map((cell) => cell ?? "");
  }

  #watch(control, refresh) {
    this.#refreshers.set(control, refresh);
    refresh();
    return control;
  }

  // forgetRemoved lets go of the controls that have left the page.
  forgetRemoved() {
    for (const control of this.#refreshers.keys()) {
      if (!control.isConnected) this.#refreshers.delete(control);
    }
  }

  #decide(findings, change) {
    for (const finding of findings) {
      this.#edits.set(finding.id, { accepted: this.accepts(finding), note: this.noteOn(finding), ...change });
    }
    this.unsaved = true;
    this.#store();
    this.forgetRemoved();
    for (const refresh of this.#refreshers.values()) refresh();
    this.onChange();
  }

  // The browser keeps the edits over a reload. Where it will not, or has no room, it asks before the page is left.
  #store() {
    window.removeEventListener("beforeunload", this.#askBeforeLeaving);
    try {
      localStorage.setItem(this.#storageKey, JSON.stringify({ unsaved: this.unsaved, edits: [...this.#edits] }));
    } catch {
      if (this.unsaved) window.addEventListener("beforeunload", this.#askBeforeLeaving);
    }
  }

  #askBeforeLeaving = (event) => event.preventDefault();

  #restore() {
    try {
      const { unsaved = false, edits = [] } = JSON.parse(localStorage.getItem(this.#storageKey)) ?? {};
      this.#edits = new Map(edits);
      this.unsaved = unsaved;
    } catch {
      // The browser keeps nothing for this page.
    }
  }
}

// fingerprint tells reports apart by their findings and their baselines. It is the hash FNV-1a.
function fingerprint(findings) {
  let hash = 0x811c9dc5;
  for (const finding of findings) {
    const text = finding.id + finding.status + finding.note;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return `${findings.length}-${(hash >>> 0).toString(16)}`;
}
