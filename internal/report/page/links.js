// Links to the pages of ids. An address is always a fixed prefix and an encoded id.

const AMIGO = "https://amigo.geneontology.org/amigo/";
const OBO = "https://purl.obolibrary.org/obo/";
const UNIPROT = "https://www.uniprot.org/";

// ADDRESSES has the start of an address for each database, by its prefix in lower case. The local id follows it.
const ADDRESSES = new Map(Object.entries({
  // References.
  pmid: "https://pubmed.ncbi.nlm.nih.gov/",
  pmcid: "https://www.ncbi.nlm.nih.gov/pmc/articles/",
  doi: "https://doi.org/",
  go_ref: OBO + "go/references/",
  reactome: "https://reactome.org/content/detail/",
  sgd_ref: "https://www.yeastgenome.org/reference/",
  wb_ref: "https://www.wormbase.org/get?name=",
  // Terms and taxa.
  go: AMIGO + "term/GO:",
  chebi: OBO + "CHEBI_",
  cl: OBO + "CL_",
  eco: OBO + "ECO_",
  hp: OBO + "HP_",
  pr: OBO + "PR_",
  uberon: OBO + "UBERON_",
  ncbitaxon: OBO + "NCBITaxon_",
  taxon: OBO + "NCBITaxon_",
  // Genes and their products.
  uniprotkb: UNIPROT + "uniprot/",
  agi_locuscode: "https://www.arabidopsis.org/locus?name=",
  cgd: "http://www.candidagenome.org/cgi-bin/locus.pl?dbid=",
  complexportal: "https://www.ebi.ac.uk/complexportal/complex/",
  dictybase: "http://dictybase.org/gene/",
  ensembl: "https://www.ensembl.org/id/",
  fb: "https://flybase.org/reports/",
  hgnc: "https://www.genenames.org/data/gene-symbol-report/#!/hgnc_id/HGNC:",
  mgi: "https://www.informatics.jax.org/accession/",
  omim: "https://omim.org/entry/",
  pombase: "https://www.pombase.org/gene/",
  refseq: "https://www.ncbi.nlm.nih.gov/entrez/viewer.fcgi?val=",
  rgd: "https://rgd.mcw.edu/rgdweb/search/search.html?term=",
  rnacentral: "https://rnacentral.org/rna/",
  sgd: "https://www.yeastgenome.org/locus/",
  wb: "https://www.wormbase.org/get?name=",
  xenbase: "https://www.xenbase.org/entry/",
  zfin: "https://zfin.org/",
  // What annotations are transferred from.
  arba: UNIPROT + "arba/",
  ec: "https://enzyme.expasy.org/EC/",
  hamap: "https://hamap.expasy.org/unirule/",
  interpro: "https://www.ebi.ac.uk/interpro/entry/",
  panther: "https://www.pantherdb.org/panther/lookupId.jsp?id=",
  pfam: "https://www.ebi.ac.uk/interpro/entry/pfam/",
  rhea: "https://www.rhea-db.org/rhea/",
  "uniprotkb-kw": UNIPROT + "keywords/",
  "uniprotkb-subcell": UNIPROT + "locations/",
  unirule: UNIPROT + "unirule/",
}));

const encoded = (id) => encodeURIComponent(id).replaceAll("%3A", ":").replaceAll("%2F", "/");

// addressOf returns nothing for a text that is no id of a known database.
function addressOf(id) {
  const [, prefix, local] = /^([\w-]+):(\w[\w.:/()-]*)$/.exec(id) ?? [];
  const start = ADDRESSES.get(prefix?.toLowerCase());
  if (!start || local.includes("..")) return "";
  // MGI's ids repeat their prefix, though older files leave that out.
  return start + encoded(prefix === "MGI" && /^\d+$/.test(local) ? id : local);
}

function idLink(id, href = addressOf(id)) {
  return href ? Object.assign(element("a", id), { href, target: "_blank", rel: "noopener noreferrer" }) : id;
}

// linked turns the ids of a list into links, and lets it wrap between items.
function linked(list, separators = /([|,])/) {
  return list && list.split(separators).map((part) => (part === "|" ? " | " : part === "," ? ", " : idLink(part)));
}

const linkedExtension = (extension) => linked(extension, /([|,()])/);

// A page that ontodb serve makes has this mark. There each term and individual has a page of its own, and a name links to that.
const isServed = "ontodbPages" in document.body.dataset;

// ownPage links a text to the page of a class or of an individual, if there are such pages.
function ownPage(kind, name, text) {
  if (!isServed || !text) return text;
  const path = kind === "individual" ? "/individual" : "/term";
  return Object.assign(element("a", text), { href: `${path}?name=${encoded(name)}` });
}

// The page around the fragments marks in this way the ids that it wants linked.
for (const node of document.querySelectorAll(".ontodb-id")) node.replaceChildren(idLink(node.textContent));
