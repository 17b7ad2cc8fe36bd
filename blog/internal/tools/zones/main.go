// Zones writes the table that package zones embeds, from the time zone database
// that comes with Go. Names with the same rules share them.
package main

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("run it with: go generate ./blog/internal/config/zones")
	}
	if err := write(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func write(target string) error {
	database, err := zip.OpenReader(filepath.Join(os.Getenv("GOROOT"), "lib", "time", "zoneinfo.zip"))
	if err != nil {
		return err
	}
	var distinct []string
	names := map[string][]string{}
	for _, file := range database.File {
		raw, err := fs.ReadFile(database, file.Name)
		if err != nil {
			return err
		}
		rules := string(raw)
		if names[rules] == nil {
			distinct = append(distinct, rules)
		}
		names[rules] = append(names[rules], file.Name)
	}
	var table []byte
	for _, rules := range distinct {
		table = fmt.Appendf(table, "%d %s\n%s", len(rules), strings.Join(names[rules], " "), rules)
	}
	return os.WriteFile(target, table, 0o666)
}
