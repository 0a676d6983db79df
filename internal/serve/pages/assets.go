package pages

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"

	"github.com/ontodb/ontodb/internal/report"
)

//go:embed assets templates
var files embed.FS

const assetPath = "/assets/"

// asset is a file that pages load.
type asset struct {
	content string
	// version changes with the content. It is in the address, so that a browser may keep the file for good.
	version string
}

var assetTypes = map[string]string{".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml"}

var assets = sync.OnceValue(func() map[string]asset {
	all := map[string]asset{}
	add := func(name, content string) {
		sum := sha256.Sum256([]byte(content))
		all[name] = asset{content, hex.EncodeToString(sum[:6])}
	}
	add("report.css", report.Style())
	add("report.js", report.Script())
	// What is embedded can be read.
	entries, _ := files.ReadDir("assets")
	for _, entry := range entries {
		content, _ := files.ReadFile("assets/" + entry.Name())
		add(entry.Name(), string(content))
	}
	return all
})

func assetLink(name string) string { return link(assetPath+name, "v", assets()[name].version) }

func serveAsset(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	a, exists := assets()[name]
	if !exists {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", assetTypes[path.Ext(name)])
	w.Header().Set("Cache-Control", "no-cache")
	if r.URL.Query().Get("v") == a.version {
		w.Header().Set("Cache-Control", "private, max-age=31536000, immutable")
	}
	http.ServeContent(w, r, name, time.Time{}, strings.NewReader(a.content))
}
