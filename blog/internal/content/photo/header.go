package photo

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"slices"

	"madness/blog/internal/content/picture"
	"madness/blog/internal/source"
)

const pngSignature = "\x89PNG\r\n\x1A\n"

// header is what a file tells without being decoded.
type header struct {
	width, height int // upright
	bytes         int
	orientation   int
	colours       []byte // the segments or chunks that say what its numbers mean
	isPNG, isGray bool
	isLeftAlone   bool // no copy could look the same
	endsWell      bool
}

func readHeader(file source.File) (h header, err error) {
	in, err := file.Open()
	if err != nil {
		return h, err
	}
	defer source.Done(in)
	var read bytes.Buffer
	reader := bufio.NewReader(io.TeeReader(in, &read))
	start, _ := reader.Peek(len(pngSignature)) // a shorter file is neither format
	var config image.Config
	switch {
	case string(start) == pngSignature:
		config, err = png.DecodeConfig(reader)
		_, _ = io.CopyN(io.Discard, reader, maxMetadata) // a shorter file is fine
		h.readChunks(read.Bytes()[len(pngSignature):])
	case bytes.HasPrefix(start, []byte("\xFF\xD8")):
		config, err = jpeg.DecodeConfig(reader)
		h.readSegments(read.Bytes()[2:])
		h.isGray, h.isLeftAlone = config.ColorModel == color.GrayModel, config.ColorModel == color.CMYKModel
	default:
		h.isLeftAlone = true
	}
	if err != nil {
		return h, err
	}
	h.width, h.height = config.Width, config.Height
	if h.orientation >= picture.FirstTurned {
		h.width, h.height = h.height, h.width
	}
	info, err := in.Stat()
	if err != nil {
		return h, err
	}
	h.bytes = int(info.Size())
	if at, ok := in.(io.ReaderAt); ok {
		end := make([]byte, 8)
		_, _ = at.ReadAt(end, info.Size()-8) // if it fails, the file does not end well
		h.endsWell = bytes.HasSuffix(end, []byte("\xFF\xD9")) || bytes.HasPrefix(end, []byte("IEND"))
	}
	return h, nil
}

// maxMetadata is how far into a PNG its pixels are expected to start.
const maxMetadata = 256 << 10

func (h *header) readSegments(rest []byte) {
	const app1, app2, startOfScan = 0xE1, 0xE2, 0xDA
	for len(rest) >= 4 && rest[0] == 0xFF && rest[1] != startOfScan {
		if rest[1] == 0xFF { // padding
			rest = rest[1:]
			continue
		}
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			return
		}
		exif, isExif := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00"))
		switch {
		case rest[1] == app1 && isExif && h.orientation == 0:
			h.orientation = picture.Orientation(exif)
		case rest[1] == app2 && bytes.HasPrefix(rest[4:end], []byte("ICC_PROFILE\x00")):
			h.colours = append(h.colours, rest[:end]...)
		}
		rest = rest[end:]
	}
}

func (h *header) readChunks(rest []byte) {
	const frame, gray, grayWithAlpha = 12, 0, 4 // a chunk's length, name and checksum; two colour types
	h.isPNG = true
	var hasGrayProfile, hasAlpha bool
	for len(rest) >= frame && string(rest[4:8]) != "IDAT" {
		end := uint64(binary.BigEndian.Uint32(rest)) + frame
		if end > uint64(len(rest)) {
			break
		}
		name, content := string(rest[4:8]), rest[8:end-4]
		switch {
		case name == "IHDR" && len(content) > 9:
			h.isGray, hasAlpha = content[9] == gray || content[9] == grayWithAlpha, content[9] == grayWithAlpha
		case name == "tRNS":
			hasAlpha = true
		case name == "acTL": // an animation
			h.isLeftAlone = true
		case name == "eXIf":
			h.orientation = picture.Orientation(content)
		case slices.Contains([]string{"iCCP", "sRGB", "gAMA", "cHRM", "cICP"}, name):
			h.colours = append(h.colours, rest[:end]...)
			hasGrayProfile = hasGrayProfile || name == "iCCP" && h.isGray
		}
		rest = rest[end:]
	}
	h.isGray = h.isGray && !hasAlpha // Go writes gray with alpha as colour, which a gray profile does not fit
	sawAll := len(rest) >= 8 && string(rest[4:8]) == "IDAT"
	h.isLeftAlone = h.isLeftAlone || hasGrayProfile && hasAlpha || !sawAll
}

// heightAt is the height that goes with a width.
func (h header) heightAt(width int) int { return max((h.height*width+h.width/2)/h.width, 1) }

// surelyShrinks reports whether even a copy full of noise would have fewer bytes.
func (h header) surelyShrinks(width int) bool {
	const overhead = 2 << 10
	pixels := width * h.heightAt(width)
	most := pixels * 3 / 4
	if h.isPNG {
		most = pixels * 5
	}
	return h.bytes > most+len(h.colours)+overhead
}
