//go:build !js

// Package browser drives the page in headless Chromium, with real input events, for tests and measurements.
package browser

import (
	"context"
	"errors"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"strings"

	"github.com/chromedp/chromedp"
)

// ErrMissing means that no Chromium is installed.
var ErrMissing = errors.New("no Chromium found: install it, or set CHROME to its file")

type Browser struct {
	ctx  context.Context
	stop context.CancelFunc
}

func find() (string, error) {
	const onMacOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
	const lightest = "chromium-headless-shell"
	names := []string{os.Getenv("CHROME"), lightest, "chromium", "chromium-browser", "google-chrome", onMacOS}
	for _, name := range names {
		if file, err := exec.LookPath(name); err == nil {
			return file, nil
		}
	}
	return "", ErrMissing
}

// Launch starts a browser that draws in software, and so behaves alike with or without a GPU.
// Any flags are for its JavaScript engine.
func Launch(engineFlags ...string) (*Browser, error) {
	file, err := find()
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(file),
		chromedp.Flag("use-angle", "swiftshader"), chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("disable-gpu-rasterization", true), chromedp.Flag("js-flags", strings.Join(engineFlags, " ")),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, _ := chromedp.NewContext(allocator)
	if err := chromedp.Do(ctx); err != nil {
		stop()
		return nil, err
	}
	return &Browser{ctx, stop}, nil
}

func (b *Browser) Close() {
	_ = chromedp.Cancel(b.ctx) // stop kills a browser that will not close
	b.stop()
}

func (*Browser) Helper() {}

// Fatalf makes a browser the Reporter of a command: it ends the program, and leaves no browser behind. b may be nil.
func (b *Browser) Fatalf(format string, args ...any) {
	if b != nil {
		b.Close()
	}
	log.Fatalf(format, args...)
}

// Serve is the plainest of static hosts: it has the files in a sub-folder, compresses nothing,
// and knows no media type but HTML's. It adds any headers, given as "Name: value", and returns the page's address.
func Serve(files map[string][]byte, headers ...string) (address string, stop func()) {
	const folder = "/course/trains/"
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, inside := strings.CutPrefix(r.URL.Path, folder)
		if name == "" {
			name = "index.html"
		}
		if !inside || files[name] == nil {
			http.NotFound(w, r)
			return
		}
		for _, header := range headers {
			name, value, _ := strings.Cut(header, ": ")
			w.Header().Set(name, value)
		}
		kind := "text/plain"
		if path.Ext(name) == ".html" {
			kind = "text/html"
		}
		w.Header().Set("Content-Type", kind)
		_, _ = w.Write(files[name]) // the tab may have closed
	}))
	return server.URL + folder, server.Close
}
