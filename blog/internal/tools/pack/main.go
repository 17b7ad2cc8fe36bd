// Pack is the last step of "make dist": it puts each dist/OS_ARCH program in an
// archive, with the manual, and lists the archives' checksums.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	if len(os.Args) < 3 {
		log.Fatal("usage: pack VERSION OS_ARCH...")
	}
	var sums bytes.Buffer
	for _, target := range os.Args[2:] {
		name, archive, err := pack(os.Args[1], target)
		if err == nil {
			err = os.WriteFile(filepath.Join("dist", name), archive, 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	if err := os.WriteFile(filepath.Join("dist", "checksums.txt"), sums.Bytes(), 0o666); err != nil {
		log.Fatal(err)
	}
}

func pack(version, target string) (name string, archive []byte, err error) {
	dir := filepath.Join("dist", target)
	readme, err := os.ReadFile("README.md")
	err = errors.Join(err, os.WriteFile(filepath.Join(dir, "README.md"), readme, 0o666),
		os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs")))
	if err != nil {
		return "", nil, err
	}
	ext, write := ".tar.gz", writeTar
	if strings.HasPrefix(target, "windows") {
		ext, write = ".zip", writeZip
	}
	var out bytes.Buffer
	err = errors.Join(write(&out, os.DirFS(dir)), os.RemoveAll(dir))
	return "madness_" + version + "_" + target + ext, out.Bytes(), err
}

func writeTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func writeZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
