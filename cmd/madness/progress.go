package main

import (
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress shows how a build is going, once it has taken a second, on a terminal.
type progress struct {
	done, total atomic.Int64
	stopped     chan struct{}
	drawing     sync.WaitGroup
}

func showProgress() *progress {
	p := &progress{stopped: make(chan struct{})}
	if term.IsTerminal(int(os.Stderr.Fd())) {
		p.drawing.Go(p.draw)
	}
	return p
}

func (p *progress) set(done, total int) {
	p.done.Store(int64(done))
	p.total.Store(int64(total))
}

func (p *progress) stop() {
	close(p.stopped)
	p.drawing.Wait()
}

// draw ignores the bar's errors: they only say that the terminal has gone.
func (p *progress) draw() {
	var bar *progressbar.ProgressBar
	shownTotal := int64(-1)
	for wait := time.Second; ; wait = time.Second / 10 {
		select {
		case <-p.stopped:
			if bar != nil {
				_ = bar.Clear()
			}
			return
		case <-time.After(wait):
		}
		if total := p.total.Load(); total != shownTotal {
			bar, shownTotal = newBar(total), total
		}
		_ = bar.Set64(p.done.Load())
	}
}

// newBar gives a spinner while the number of files is not known.
func newBar(total int64) *progressbar.ProgressBar {
	options := []progressbar.Option{progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionSetRenderBlankState(true)}
	if total == 0 {
		return progressbar.NewOptions64(-1, append(options, progressbar.OptionSetDescription("reading"))...)
	}
	return progressbar.NewOptions64(total,
		append(options, progressbar.OptionSetDescription("rendering"), progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(24), progressbar.OptionClearOnFinish())...)
}
