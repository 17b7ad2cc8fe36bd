package main

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	photoSettings = "base-url: https://example.org/me/\nimages: {widths: [100, 200]}\n"
	photoMock     = `<!DOCTYPE html><html lang="en"><head><title>Walks</title><meta property="og:image" content=""></head><body>
<article id="madness-article"><h1 class="madness-article-title">Title</h1>
<div class="madness-article-content"><p>Text <img src="x.jpg" alt="" sizes="30rem"></p></div></article>
<div class="madness-archive-recent-post"><h2><a href="#">One</a></h2>
<img class="madness-field-image" src="x.jpg" alt="" width="90"></div></body></html>`
	colourProfile = "\xFF\xE2\x00\x14ICC_PROFILE\x00\x01\x01wide"
)

// grainyJPEG is red on the left and blue on the right, before any segment turns it.
func grainyJPEG(t *testing.T, width, height int, segments string) string {
	random := rand.New(rand.NewPCG(1, 2))
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		red := byte(255 - i%width*255/width)
		pixels.SetRGBA(i%width, i/width, color.RGBA{red, byte(random.IntN(90)), 255 - red, 255})
	}
	var out bytes.Buffer
	noError(t, jpeg.Encode(&out, pixels, &jpeg.Options{Quality: 95}))
	return out.String()[:2] + segments + out.String()[2:]
}

func turnedBy(orientation byte) string {
	return "\xFF\xE1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" +
		string(orientation) + "\x00\x00\x00\x00\x00\x00"
}

// speckledPNG has two colours, so any smoothed copy of it has more bytes.
func speckledPNG(t *testing.T) string {
	random := rand.New(rand.NewPCG(1, 2))
	pixels := image.NewPaletted(image.Rect(0, 0, 210, 210), color.Palette{color.White, color.Black})
	for i := range pixels.Pix {
		pixels.Pix[i] = byte(random.IntN(2))
	}
	var out bytes.Buffer
	noError(t, png.Encode(&out, pixels))
	return out.String()
}

func photoSite(t *testing.T, text string, files ...string) site {
	return newSite(t, append(files, "settings.yaml", photoSettings, "themes/default/default.html", photoMock,
		"posts/2024-01-01-walk.md", "---\ntitle: Walk\npath: /walk/\n---\n"+text,
		"posts/2024-02-01-rest.md", "---\ntitle: Rest\n---\nNo picture.")...)
}

func (s site) published(name string) string {
	content, err := os.ReadFile(s.path("public/" + name))
	noError(s.t, err)
	return string(content)
}

func (s site) wantCopies(want ...string) {
	s.t.Helper()
	got, err := filepath.Glob(s.path("public/*w.*g"))
	noError(s.t, err)
	for i := range got {
		got[i] = filepath.Base(got[i])
	}
	if !slices.Equal(got, want) {
		s.t.Errorf("the copies are %v, want %v", got, want)
	}
}

func wantIn(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %s in\n%s", part, text)
		}
	}
}

func TestPhotosGetCopies(t *testing.T) {
	s := photoSite(t, "![](/a%20b.jpg) ![](/small.jpg) ![](/dots.png)",
		"static/a b.jpg", grainyJPEG(t, 600, 400, ""), "static/small.jpg", grainyJPEG(t, 150, 100, ""),
		"static/dots.png", speckledPNG(t), "static/unseen.jpg", grainyJPEG(t, 600, 400, ""))
	s.run()
	s.wantCopies("a b.100w.jpg", "a b.200w.jpg", "small.100w.jpg")
	const choice = `srcset="/me/a%20b.100w.jpg 100w, /me/a%20b.200w.jpg 200w"`
	const plain = "https://example.org/me/a%20b.200w.jpg"
	wantIn(t, s.published("walk/index.html"), choice+` sizes="30rem"`, "/me/small.100w.jpg 100w, /me/small.jpg 150w", plain)
	wantIn(t, s.published("index.html"), choice+` sizes="(max-width: 90px) 100vw, 90px"`)
	wantIn(t, s.published("blog/atom.xml"), plain)
	wantIn(t, s.run("fragment", "posts/2024-01-01-walk.md"), plain)

	s.run()
	s.wantCopies("a b.100w.jpg", "a b.200w.jpg", "small.100w.jpg")
	s.write("static/a b.jpg", grainyJPEG(t, 90, 60, ""))
	s.write("static/small.jpg", grainyJPEG(t, 600, 400, ""))
	s.run()
	s.wantCopies("small.100w.jpg", "small.200w.jpg")
	s.run("-o", s.path("public/../clean"))
	for _, name := range []string{"index.html", "walk/index.html", "blog/atom.xml", "small.100w.jpg"} {
		if s.published(name) != s.published("../clean/"+name) {
			t.Errorf("the rebuilt %s differs from a clean one", name)
		}
	}
}

func TestCopiesAreUprightAndKeepOnlyTheirColours(t *testing.T) {
	for orientation, redAt := range map[byte]image.Point{1: {5, 30}, 3: {95, 30}, 6: {50, 5}, 8: {50, 145}} {
		s := photoSite(t, "![](/a.jpg)", "static/a.jpg", grainyJPEG(t, 900, 600, turnedBy(orientation)+colourProfile))
		s.run()
		content := s.published("a.100w.jpg")
		pixels, err := jpeg.Decode(strings.NewReader(content))
		noError(t, err)
		red, _, blue, _ := pixels.At(redAt.X, redAt.Y).RGBA()
		if pixels.Bounds().Dx() != 100 || red < 0xC000 || blue > 0x4000 {
			t.Errorf("orientation %d: the copy is %v, and not red at %v", orientation, pixels.Bounds(), redAt)
		}
		if strings.Contains(content, "Exif") || !strings.Contains(content, colourProfile) {
			t.Errorf("orientation %d: the copy has Exif data, or no profile", orientation)
		}
	}
}

func TestBadPhotos(t *testing.T) {
	whole := grainyJPEG(t, 600, 400, "")
	s := photoSite(t, "![](/a.jpg)", "static/a.jpg", whole[:len(whole)/2])
	for range 2 {
		out, err := s.command().CombinedOutput()
		noError(t, err)
		wantIn(t, string(out), "cannot read the image static/a.jpg")
		s.wantCopies()
	}
	huge := []byte(whole)
	binary.BigEndian.PutUint32(huge[strings.Index(whole, "\xFF\xC0")+5:], 20_000<<16|20_000)
	s.write("static/a.jpg", string(huge))
	out, err := s.command().CombinedOutput()
	if err == nil {
		t.Error("the build passed")
	}
	wantIn(t, string(out), "over the limit of 100 megapixels")
}

func TestServeMakesCopiesOnRequest(t *testing.T) {
	s := photoSite(t, "![](a.jpg)", "posts/a.jpg", grainyJPEG(t, 600, 400, ""))
	s.write("settings.yaml", "images: {widths: [100]}\n")
	status, content := get(t, strings.TrimSuffix(s.serve(), "/")+"/posts/a.100w.jpg")
	config, err := jpeg.DecodeConfig(strings.NewReader(content))
	if status != http.StatusOK || err != nil || config.Width != 100 {
		t.Errorf("status %d, width %d: %v", status, config.Width, err)
	}
}
