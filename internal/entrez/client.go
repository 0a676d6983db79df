// Package entrez evaluates source paths against NCBI's E-utilities, as the mediator of the e-links paper does.
//
// It keeps NCBI's rules: at most 3 requests a second, or 10 with an API key; ids
// in batches, by POST; long results in pages. An answer that reports an error, or
// that is incomplete, is an error. The key goes only into a request's body, and into no message.
package entrez

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/encoding/ianaindex"

	"github.com/ontodb/ontodb/internal/diag"
)

// Address is where NCBI serves the E-utilities.
const Address = "https://eutils.ncbi.nlm.nih.gov/entrez/eutils/"

const (
	rateWithoutKey, rateWithKey = 3, 10
	attempts                    = 4
	longestWait                 = time.Minute
	requestTimeout              = 2 * time.Minute
	maxAnswer                   = 256 << 20
)

// Client makes one request at a time.
type Client struct {
	base       *url.URL
	key, email string
	http       *http.Client
	// ended holds when the last requests ended, as many as a second allows.
	ended []time.Time
}

// NewClient checks an address, and connects to nothing. The key and the email address may be empty.
func NewClient(address, key, email string) (*Client, error) {
	base, err := url.Parse(address)
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, diag.New(diag.Usage, "the address of the E-utilities is no HTTP URL").Fix("give one such as %s", Address)
	}
	return &Client{base: base, key: key, email: email, http: &http.Client{
		Timeout: requestTimeout,
		// A redirect would lose the body, or hand the key to a host that the user did not name.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}, nil
}

func sleep(ctx context.Context, d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
	case <-ctx.Done():
	}
	return ctx.Err()
}

// pace waits until a request may begin. Counting from the ends of earlier ones keeps the rate however the network delays them.
func (c *Client) pace(ctx context.Context) error {
	rate := rateWithoutKey
	if c.key != "" {
		rate = rateWithKey
	}
	if len(c.ended) < rate {
		return nil
	}
	oldest := c.ended[0]
	c.ended = c.ended[1:]
	return sleep(ctx, time.Until(oldest.Add(time.Second)))
}

// transientError is a failure that may be gone at the next try.
type transientError struct {
	error
	// wait is how long the server asked for, if it did.
	wait time.Duration
}

// call runs a utility, and decodes its XML.
func call[T any](ctx context.Context, c *Client, utility string, form url.Values) (*T, error) {
	form.Set("tool", "ontodb")
	for name, value := range map[string]string{"api_key": c.key, "email": c.email} {
		if value != "" {
			form.Set(name, value)
		}
	}
	for attempt := 1; ; attempt++ {
		answer := new(T)
		body, err := c.post(ctx, utility, form)
		if err == nil {
			err = decode(body, answer)
		}
		again, ok := errors.AsType[transientError](err)
		switch {
		case err == nil || ctx.Err() != nil:
			return answer, ctx.Err()
		case !ok:
			return nil, c.fault(utility, "%v", err).Fix("check the address, the API key and the names of the databases")
		case attempt == attempts || again.wait > longestWait:
			return nil, c.fault(utility, "%v, at try %d", err, attempt).Fix("try later; NCBI asks that large jobs run at night or at weekends")
		}
		if err := sleep(ctx, cmp.Or(again.wait, time.Second<<(attempt-1))); err != nil {
			return nil, err
		}
	}
}

func (c *Client) fault(utility, format string, args ...any) *diag.Diagnostic {
	cause := fmt.Sprintf(format, args...)
	if c.key != "" {
		cause = strings.ReplaceAll(cause, c.key, "***")
	}
	return diag.New(diag.Source, "%s at %s failed: %s", utility, c.base.Host, cause)
}

func (c *Client) post(ctx context.Context, utility string, form url.Values) ([]byte, error) {
	if err := c.pace(ctx); err != nil {
		return nil, err
	}
	defer func() { c.ended = append(c.ended, time.Now()) }()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.base.JoinPath(utility+".fcgi").String(), strings.NewReader(form.Encode()))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := c.http.Do(request)
	if err != nil {
		return nil, transientError{error: errors.Unwrap(err)}
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxAnswer+1))
	switch status := response.StatusCode; {
	case err != nil:
		return nil, transientError{error: err}
	case len(body) > maxAnswer:
		return nil, fmt.Errorf("its answer has more than %d MB", maxAnswer>>20)
	case status == http.StatusOK:
		return body, nil
	case status == http.StatusTooManyRequests || status >= http.StatusInternalServerError:
		return nil, transientError{refusal(response, body), retryAfter(response.Header.Get("Retry-After"))}
	}
	return nil, refusal(response, body)
}

func retryAfter(header string) time.Duration {
	if when, err := http.ParseTime(header); err == nil {
		return max(time.Until(when), time.Millisecond)
	}
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return max(time.Duration(seconds)*time.Second, time.Millisecond)
	}
	return 0
}

func refusal(response *http.Response, body []byte) error {
	if reason := reported(body); reason != "" {
		return fmt.Errorf("%s: %s", response.Status, reason)
	}
	return errors.New(response.Status)
}

// reported returns the error that an answer holds. Those about rate and key come as JSON, whatever was asked for.
func reported(body []byte) string {
	var inJSON struct{ Error string }
	if json.Unmarshal(body, &inJSON) == nil {
		return inJSON.Error
	}
	for d := newDecoder(body); bytes.Contains(body, []byte("<ERROR>")); {
		token, err := d.Token()
		if err != nil {
			break
		}
		var text string
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "ERROR" && d.DecodeElement(&text, &start) == nil {
			return cmp.Or(strings.TrimSpace(text), "an error with no text")
		}
	}
	return ""
}

func newDecoder(body []byte) *xml.Decoder {
	d := xml.NewDecoder(bytes.NewReader(body))
	d.Entity = xml.HTMLEntity
	d.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		encoding, err := ianaindex.IANA.Encoding(name)
		if encoding == nil {
			return nil, cmp.Or(err, errors.ErrUnsupported)
		}
		return encoding.NewDecoder().Reader(r), nil
	}
	return d
}

// backendFailure matches the errors that come with status 200 and blame NCBI's own servers, not the request.
var backendFailure = regexp.MustCompile(`(?i)back-?end|C\+\+ exception|unable to (open|connect|obtain)|cannot connect|read failed|unavailable|timed? ?out|try again|rate limit|internal (server )?error`)

func decode[T any](body []byte, answer *T) error {
	switch reason := reported(body); {
	case backendFailure.MatchString(reason):
		return transientError{error: errors.New(reason)}
	case reason != "":
		return errors.New(reason)
	}
	err := newDecoder(body).Decode(answer)
	if _, wrongRoot := errors.AsType[xml.UnmarshalError](err); err == nil || wrongRoot {
		return err
	}
	return transientError{error: fmt.Errorf("its answer is cut short, or no XML (%v)", err)}
}
