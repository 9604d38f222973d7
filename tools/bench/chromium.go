//go:build !js

package main

import (
	"example.com/latticetrains/tools/internal/browser"
	"example.com/latticetrains/tools/internal/site"
)

// runWithInput gives a bare page's program its standard input, and collects its output.
const runWithInput = `(async () => {
  let input = new TextEncoder().encode(%s), output = "";
  fs.read = (fd, buffer, offset, length, position, done) => {
    const part = input.subarray(0, length);
    buffer.set(part, offset);
    input = input.subarray(length);
    done(null, part.length);
  };
  fs.writeSync = (fd, bytes) => (output += new TextDecoder().decode(bytes), bytes.length);
  await start();
  await ended;
  return output;
})()`

func inChromium(pkg string, input []byte) (string, error) {
	files, err := site.Bare(".", pkg)
	if err != nil {
		return "", err
	}
	address, stop := browser.Serve(files)
	defer stop()
	chromium, err := browser.Launch()
	if err != nil {
		return "", err
	}
	defer chromium.Close()
	tab := chromium.NewTab(chromium, browser.Device{})
	tab.Visit(address)
	return browser.Eval[string](tab, runWithInput, string(input)), nil
}
