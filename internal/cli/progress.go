package cli

import (
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress shows one bar at a time, and none for work that is over at once.
type progress struct {
	mutex   sync.Mutex
	out     *os.File
	started time.Time
	stage   string
	bar     *progressbar.ProgressBar
}

// startProgress returns a function to hear of progress and one to clear the
// bar. The first is nil unless standard error is a terminal.
func (a *application) startProgress() (func(stage string, done, total int64), func()) {
	file, ok := a.Err.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return nil, func() {}
	}
	p := &progress{out: file, started: time.Now()}
	return p.show, func() {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.clear()
	}
}

// A bar that cannot be drawn is no reason to stop, so its errors are dropped.
func (p *progress) show(stage string, done, total int64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if time.Since(p.started) < 300*time.Millisecond {
		return
	}
	if stage != p.stage {
		p.clear()
		if total == 0 {
			total = -1
		}
		p.stage, p.bar = stage, progressbar.NewOptions64(total, progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(stage),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetRenderBlankState(true), progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetWidth(30), progressbar.OptionClearOnFinish())
	}
	if total > 0 {
		// The bar would vanish at the total, and the stage goes on a little after that.
		done = min(done, total-1)
	}
	_ = p.bar.Set64(done)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
		p.bar = nil
	}
}
