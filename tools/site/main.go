// Site builds, serves or packs the site for build.sh.
package main

import (
	"cmp"
	"fmt"
	"maps"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"

	"example.com/latticetrains/tools/internal/site"
)

func main() {
	args := append(os.Args[1:], "", "")
	if err := run(args[0], args[1]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(task, argument string) error {
	root, err := site.Root()
	if err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Building the site…")
	built, err := site.Build(root)
	if err != nil {
		return err
	}
	folder, files := "dist", built.Files()
	if task == "release" {
		folder = "release"
		files, err = built.Release(root, argument)
		if err != nil {
			return err
		}
	}
	if err := site.WriteFolder(filepath.Join(root, folder), files); err != nil {
		return err
	}
	if task == "serve" {
		return serve(filepath.Join(root, folder), argument)
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Printf("%9d  %s/%s\n", len(files[name]), folder, name)
	}
	return nil
}

// listen takes the loopback port given or, with none, 8080 or any that is free.
func listen(port string) (net.Listener, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:"+cmp.Or(port, "8080"))
	if err != nil && port == "" {
		return net.Listen("tcp", "127.0.0.1:0")
	}
	return listener, err
}

func serve(folder, port string) error {
	listener, err := listen(port)
	if err != nil {
		return err
	}
	fmt.Printf("Lattice Trains is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	files := http.FileServer(http.Dir(folder))
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	}))
}
