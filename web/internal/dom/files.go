//go:build js

package dom

import (
	"image"
	"math"
	"strconv"
	"syscall/js"
)

// Blob holds bytes for the browser.
func Blob(data []byte, mediaType string) js.Value {
	return Window.Get("Blob").New([]any{array("Uint8Array", data)}, map[string]any{"type": mediaType})
}

func array(kind string, data []byte) js.Value {
	copied := Window.Get(kind).New(len(data))
	js.CopyBytesToJS(copied, data)
	return copied
}

// Download hands a blob to the user as a file.
func Download(name string, blob js.Value) {
	const keepFor = 60_000 // milliseconds, for the browser to read it
	address := Window.Get("URL").Call("createObjectURL", blob)
	link := Create("a")
	link.Set("href", address)
	link.Set("download", name)
	link.Call("click")
	Window.Call("setTimeout", Once(func(js.Value) { Window.Get("URL").Call("revokeObjectURL", address) }), keepFor)
}

// Bytes copies a Uint8Array.
func Bytes(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func canvas(width, height int) (element *Element, context js.Value) {
	element = Create("canvas")
	element.Set("width", width)
	element.Set("height", height)
	return element, element.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
}

// PNG has the browser encode a picture.
func PNG(picture *image.RGBA, handle func(blob js.Value)) {
	size := picture.Rect.Size()
	element, context := canvas(size.X, size.Y)
	pixels := Window.Get("ImageData").New(array("Uint8ClampedArray", picture.Pix), size.X, size.Y)
	context.Call("putImageData", pixels, 0, 0)
	element.Call("toBlob", Once(handle), "image/png")
}

// Rasterise draws a text in the system's fonts, which between them know most scripts.
func Rasterise(text string, size int) *image.Alpha {
	font := "bold " + strconv.Itoa(size) + "px system-ui, sans-serif"
	_, context := canvas(1, 1)
	context.Set("font", font)
	width := max(size/2, int(math.Ceil(context.Call("measureText", text).Get("width").Float()))) + 2
	height := size * 3 / 2
	_, context = canvas(width, height)
	context.Set("font", font)
	context.Call("fillText", text, 1, (float64(height)+0.72*float64(size))/2)
	pixels := make([]byte, 4*width*height)
	js.CopyBytesToGo(pixels, context.Call("getImageData", 0, 0, width, height).Get("data"))
	mask := image.NewAlpha(image.Rect(0, 0, width, height))
	for i := range mask.Pix {
		mask.Pix[i] = pixels[4*i+3]
	}
	return mask
}
