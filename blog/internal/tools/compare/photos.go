//go:build unix

package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
)

const photoCount = 10

// Hugo gets the filter and the quality that madness uses.
const (
	hugoPhotoSettings = `baseURL = "https://example.org/"
disableKinds = ["taxonomy", "term"]
[imaging]
resampleFilter = "CatmullRom"
quality = 80
`
	hugoPhotoLayout = `{{ range $photo := .Resources.ByType "image" }}<img src="{{ .RelPermalink }}" srcset="
{{- range slice 480 960 1600 }}{{ ($photo.Resize (printf "%dx" .)).RelPermalink }} {{ . }}w, {{ end }}">{{ end }}`
)

// comparePhotos times photographs of 12 megapixels in three widths.
func comparePhotos(madness string) (err error) {
	madness, err = filepath.Abs(madness)
	if err != nil {
		return err
	}
	work, err := os.MkdirTemp("", "photos")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(work)) }()
	t := &trial{costs: map[string][]cost{}, err: writePhotoTwins(work)}
	ours, theirs := filepath.Join(work, "madness"), filepath.Join(work, "hugo")
	for range rounds {
		t.err = errors.Join(t.err, os.RemoveAll(filepath.Join(theirs, "resources")))
		t.runCold("Hugo", theirs, "hugo", "--quiet")
		t.runCold("cold build", ours, madness, "-q")
		t.run("no change", ours, madness, "-q")
	}
	if t.err != nil {
		return t.err
	}
	fmt.Printf("\n%d photographs of 12 megapixels, in three widths\n", photoCount)
	for _, name := range t.names {
		c := t.median(name)
		ratio := float64(t.median("Hugo").time) / float64(c.time)
		fmt.Printf("%-22s %7.3f s %6d MB %7.1fx\n", name, c.time.Seconds(), c.megabytes, ratio)
	}
	return nil
}

func writePhotoTwins(work string) error {
	files := map[string]string{
		"madness/settings.yaml":             "images: {widths: [480, 960, 1600]}\n",
		"hugo/hugo.toml":                    hugoPhotoSettings,
		"hugo/layouts/_default/single.html": hugoPhotoLayout,
		"hugo/layouts/_default/list.html":   "{{ .Title }}",
	}
	for i := range photoCount {
		content, err := photograph(uint64(i))
		if err != nil {
			return err
		}
		for _, folder := range []string{"madness/posts", "hugo/content/posts"} {
			post := fmt.Sprintf("%s/walk-%d/", folder, i)
			files[post+"index.md"] = "---\ntitle: A walk\ndate: 2024-05-01\n---\n![A hill](hill.jpg)\n"
			files[post+"hill.jpg"] = content
		}
	}
	for name, content := range files {
		name = filepath.Join(work, name)
		err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(content), 0o666))
		if err != nil {
			return err
		}
	}
	return nil
}

// photograph has enough grain to be as large as a camera's file.
func photograph(seed uint64) (string, error) {
	const width, height = 4000, 3000
	random := rand.New(rand.NewPCG(seed, 0))
	pixels := image.NewYCbCr(image.Rect(0, 0, width, height), image.YCbCrSubsampleRatio420)
	for i := range pixels.Y {
		pixels.Y[i] = byte(120 + 80*math.Sin(float64(i%width+i/width)/90) + 20*random.Float64())
	}
	for i := range pixels.Cb {
		pixels.Cb[i], pixels.Cr[i] = byte(100+i%pixels.CStride/40), byte(110+i/pixels.CStride/40)
	}
	var out bytes.Buffer
	err := jpeg.Encode(&out, pixels, &jpeg.Options{Quality: 90})
	return out.String(), err
}
