package site

import "fmt"

const barePage = `<!doctype html><link rel="icon" href="data:,"><body><script>%s</script><script>
async function start() {
  const go = new Go(), file = await fetch("program.gz");
  const program = await new Response(file.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  window.ended = go.run((await WebAssembly.instantiate(program, go.importObject)).instance);
}
</script>`

// Bare is a page with only a main package in it, for a benchmark.
// Its start() runs the program, and ended awaits the exit.
func Bare(root, pkg string) (map[string][]byte, error) {
	program, err := compileWasm(root, pkg)
	if err != nil {
		return nil, err
	}
	runtime, err := goRuntime()
	return map[string][]byte{"index.html": fmt.Appendf(nil, barePage, runtime), "program.gz": program}, err
}
