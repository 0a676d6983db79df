package sqlite

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"database/sql/driver"
	"encoding/hex"
	"hash"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"modernc.org/sqlite"
)

// The string functions of SPARQL that SQLite lacks. Only translated queries call them.
func init() {
	register := func(name string, arguments int32, apply func(args []string) (driver.Value, error)) {
		sqlite.MustRegisterDeterministicScalarFunction("ontodb_"+name, arguments, func(_ *sqlite.FunctionContext, values []driver.Value) (driver.Value, error) {
			args := make([]string, len(values))
			for i, value := range values {
				var ok bool
				if args[i], ok = value.(string); !ok {
					return nil, nil
				}
			}
			return apply(args)
		})
	}
	for name, convert := range map[string]func(string) string{
		"upper": strings.ToUpper, "lower": strings.ToLower,
		"encode": func(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") },
		"md5":    digest(md5.New), "sha1": digest(sha1.New), "sha256": digest(sha256.New), "sha384": digest(sha512.New384), "sha512": digest(sha512.New),
	} {
		register(name, 1, func(args []string) (driver.Value, error) { return convert(args[0]), nil })
	}
	var patterns patternCache
	register("matches", 2, func(args []string) (driver.Value, error) {
		pattern, err := patterns.compile(args[1])
		return err == nil && pattern.MatchString(args[0]), err
	})
	register("replace", 3, func(args []string) (driver.Value, error) {
		pattern, err := patterns.compile(args[1])
		if err != nil {
			return nil, err
		}
		return pattern.ReplaceAllString(args[0], args[2]), nil
	})
}

func digest(start func() hash.Hash) func(string) string {
	return func(text string) string {
		h := start()
		h.Write([]byte(text))
		return hex.EncodeToString(h.Sum(nil))
	}
}

// patternCache spares compiling a regular expression for each row.
type patternCache struct {
	mutex    sync.Mutex
	compiled map[string]*regexp.Regexp
}

func (c *patternCache) compile(text string) (*regexp.Regexp, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if pattern := c.compiled[text]; pattern != nil {
		return pattern, nil
	}
	if c.compiled == nil || len(c.compiled) > 256 {
		c.compiled = map[string]*regexp.Regexp{}
	}
	pattern, err := regexp.Compile(text)
	c.compiled[strings.Clone(text)] = pattern
	return pattern, err
}
