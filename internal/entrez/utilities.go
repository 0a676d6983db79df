package entrez

import (
	"context"
	"encoding/xml"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

const (
	// batchSize is the most ids in one request.
	batchSize = 200
	// pageSize is the most ids that ESearch returns at once.
	pageSize = 10_000
	// literatureDepth is how far ESearch pages into PubMed and PMC.
	literatureDepth = 9_999
)

type searchResult struct {
	XMLName       xml.Name `xml:"eSearchResult"`
	Count         int
	IDs           []string `xml:"IdList>Id"`
	UnknownFields []string `xml:"ErrorList>FieldNotFound"`
	UnknownWords  []string `xml:"ErrorList>PhraseNotFound"`
	// Entrez breaks up or drops a quoted phrase that its index lacks, and ignores one that is a stop word.
	UnknownPhrases []string `xml:"WarningList>QuotedPhraseNotFound"`
	IgnoredPhrases []string `xml:"WarningList>PhraseIgnored"`
	Messages       []string `xml:"WarningList>OutputMessage"`
}

// warnings returns the messages that may mean a changed question, such as a wildcard that was cut short.
// Two do not: that nothing matches, and that the page is smaller than was asked for.
func (r *searchResult) warnings() []string {
	return slices.DeleteFunc(slices.Clone(r.Messages), func(message string) bool {
		message = strings.TrimSpace(message)
		return message == "" || strings.HasPrefix(message, "No items found") || strings.HasPrefix(message, "Restrictions achieved")
	})
}

// search returns the ids that match a term. It fails if there are more than limit, unless that is 0.
func (c *Client) search(ctx context.Context, db, term string, limit int) (ids []string, err error) {
	const narrow = "narrow the condition"
	for {
		page, err := call[searchResult](ctx, c, "esearch", url.Values{
			"db": {db}, "term": {term}, "retstart": {strconv.Itoa(len(ids))}, "retmax": {strconv.Itoa(pageSize)},
		})
		switch {
		case err != nil:
			return nil, err
		case len(page.UnknownFields) > 0:
			return nil, c.fault("esearch", "%s has no field %s", db, strings.Join(page.UnknownFields, " or ")).Fix("name one of that database's search fields")
		case len(page.UnknownWords) > 0 && page.Count > 0:
			// Entrez drops such a phrase, and answers for the rest of the term.
			return nil, c.fault("esearch", "%s does not know %s, and would search without it", db, strings.Join(page.UnknownWords, " or ")).Fix("correct it, or leave it out")
		case len(page.UnknownPhrases) > 0:
			return nil, c.fault("esearch", "%s does not know the phrase %s, and would answer another question", db, strings.Join(page.UnknownPhrases, " or ")).
				Fix("correct it, or give each word a condition of its own")
		case len(page.IgnoredPhrases) > 0:
			return nil, c.fault("esearch", "%s ignores %s, and would search without it", db, strings.Join(page.IgnoredPhrases, " and ")).Fix("leave it out")
		case len(page.warnings()) > 0:
			return nil, c.fault("esearch", "%s may not have searched for %s as it stands: %s", db, term, strings.Join(page.warnings(), "; ")).Fix("reword the condition")
		case limit > 0 && page.Count > limit:
			return nil, c.fault("esearch", "%d records of %s match %s, which passes the --limit", page.Count, db, term).Fix("%s, or raise --limit", narrow)
		case page.Count > literatureDepth && (db == "pubmed" || db == "pmc"):
			return nil, c.fault("esearch", "%d records of %s match %s, and NCBI gives out only the first %d", page.Count, db, term, literatureDepth).Fix(narrow)
		case len(page.IDs) == 0 && len(ids) < page.Count:
			return nil, c.fault("esearch", "it gave %d of %d ids", len(ids), page.Count).Fix("try later")
		}
		ids = append(ids, page.IDs...)
		if len(ids) >= page.Count {
			return ids, nil
		}
	}
}

// linkInfo is a kind of link that leaves a database.
type linkInfo struct {
	Name string
	To   string `xml:"DbTo"`
}

type infoResult struct {
	XMLName xml.Name   `xml:"eInfoResult"`
	Links   []linkInfo `xml:"DbInfo>LinkList>Link"`
}

// linksFrom returns the kinds of link that leave a database.
func (c *Client) linksFrom(ctx context.Context, db string) ([]linkInfo, error) {
	answer, err := call[infoResult](ctx, c, "einfo", url.Values{"db": {db}})
	if err != nil {
		return nil, err
	}
	return answer.Links, nil
}

type linkResult struct {
	XMLName xml.Name `xml:"eLinkResult"`
	Sets    []struct {
		From   []string `xml:"IdList>Id"`
		Groups []struct {
			Name string   `xml:"LinkName"`
			To   []string `xml:"Link>Id"`
		} `xml:"LinkSetDb"`
	} `xml:"LinkSet"`
}

// link returns where the links of one name lead from each id.
func (c *Client) link(ctx context.Context, from, to, name string, ids []string) (map[string][]string, error) {
	links := map[string][]string{}
	for batch := range slices.Chunk(ids, batchSize) {
		// A parameter for each id keeps their links apart. A list with commas would merge them.
		answer, err := call[linkResult](ctx, c, "elink", url.Values{"dbfrom": {from}, "db": {to}, "linkname": {name}, "cmd": {"neighbor"}, "id": batch})
		if err != nil {
			return nil, err
		}
		if len(answer.Sets) != len(batch) {
			return nil, c.fault("elink", "it answered for %d of %d ids", len(answer.Sets), len(batch)).Fix("try later")
		}
		for _, set := range answer.Sets {
			if len(set.From) != 1 {
				return nil, c.fault("elink", "it did not say which id some links are from").Fix("try later")
			}
			for _, group := range set.Groups {
				if group.Name == name {
					links[set.From[0]] = append(links[set.From[0]], group.To...)
				}
			}
		}
	}
	return links, nil
}

// field is an element of a document summary, in either of its two versions.
type field struct {
	XMLName xml.Name
	Name    string  `xml:"Name,attr"`
	UID     string  `xml:"uid,attr"`
	Text    string  `xml:",chardata"`
	Fields  []field `xml:",any"`
}

// values returns the texts of the fields of a name, at any depth. A list has those of its members.
func (f *field) values(name string) (found []string) {
	for i := range f.Fields {
		inner := &f.Fields[i]
		named := name == "" || strings.EqualFold(inner.Name, name) || strings.EqualFold(inner.XMLName.Local, name)
		if text := strings.TrimSpace(inner.Text); named && text != "" {
			found = append(found, text)
		}
		if named {
			found = append(found, inner.values("")...)
		} else {
			found = append(found, inner.values(name)...)
		}
	}
	return found
}

type summaryResult struct {
	XMLName xml.Name `xml:"eSummaryResult"`
	Old     []field  `xml:"DocSum"`
	New     []field  `xml:"DocumentSummarySet>DocumentSummary"`
}

// fetch returns the document summaries of some ids, which are the one kind of record that every database has.
func (c *Client) fetch(ctx context.Context, db string, ids []string) (map[string]*field, error) {
	summaries := map[string]*field{}
	for batch := range slices.Chunk(ids, batchSize) {
		answer, err := call[summaryResult](ctx, c, "efetch", url.Values{"db": {db}, "rettype": {"docsum"}, "retmode": {"xml"}, "id": {strings.Join(batch, ",")}})
		if err != nil {
			return nil, err
		}
		for _, s := range slices.Concat(answer.Old, answer.New) {
			if ids := s.values("Id"); s.UID == "" && len(ids) > 0 {
				s.UID = ids[0]
			}
			summaries[s.UID] = &s
		}
		if i := slices.IndexFunc(batch, func(id string) bool { return summaries[id] == nil }); i >= 0 {
			return nil, c.fault("efetch", "it gave no summary of %s in %s", batch[i], db).Fix("try later")
		}
	}
	return summaries, nil
}
