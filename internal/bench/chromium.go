//go:build !js

package main

import (
	"fmt"
	"log"

	"example.com/latticetrains/internal/browser"
	"example.com/latticetrains/internal/site"
)

// runnerPage gives a Go program its standard input and output.
const runnerPage = `<!doctype html><link rel="icon" href="data:,"><script>%s</script><script>
async function run(text) {
  let input = new TextEncoder().encode(text), output = "";
  fs.read = (fd, buffer, offset, length, position, done) => {
    const part = input.subarray(0, length);
    buffer.set(part, offset);
    input = input.subarray(length);
    done(null, part.length);
  };
  fs.writeSync = (fd, bytes) => (output += new TextDecoder().decode(bytes), bytes.length);
  const go = new Go(), file = await fetch("program.gz");
  const program = await new Response(file.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  await go.run((await WebAssembly.instantiate(program, go.importObject)).instance);
  return output;
}
</script>`

// fatalInBrowser ends the benchmark when a tab fails, and leaves no browser behind.
type fatalInBrowser struct{ *browser.Browser }

func (fatalInBrowser) Helper() {}

func (f fatalInBrowser) Fatalf(format string, args ...any) {
	f.Close()
	log.Fatalf(format, args...)
}

func inChromium(pkg string, input []byte) (string, error) {
	program, err := site.CompileWasm(".", pkg)
	if err != nil {
		return "", err
	}
	runtime, err := site.GoRuntime()
	if err != nil {
		return "", err
	}
	address, stop := browser.Serve(map[string][]byte{"index.html": fmt.Appendf(nil, runnerPage, runtime), "program.gz": program})
	defer stop()
	chromium, err := browser.Launch()
	if err != nil {
		return "", err
	}
	defer chromium.Close()
	tab := chromium.NewTab(fatalInBrowser{chromium}, browser.Device{})
	tab.Visit(address)
	return browser.Eval[string](tab, "run(%s)", string(input)), nil
}
