// Package picture finds the size at which a browser shows an image file.
package picture

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	_ "image/gif" // formats register themselves
	_ "image/jpeg"
	_ "image/png"
	"strings"

	_ "golang.org/x/image/bmp" // as above
	_ "golang.org/x/image/webp"

	"madness/blog/internal/source"
)

// Size returns an image's width and height. They are 0, with no error, for a
// format that it does not know and for a drawing that has no size of its own.
func Size(file source.File) (width, height int, err error) {
	in, err := file.Open()
	if err != nil {
		return 0, 0, err
	}
	defer source.Done(in)
	const startSize = 128 << 10 // holds the metadata
	reader := bufio.NewReaderSize(in, startSize)
	start, _ := reader.Peek(startSize) // a shorter file is fine
	switch strings.ToLower(file.Ext()) {
	case ".svg":
		return drawingSize(reader)
	case ".avif":
		return avifSize(start)
	case ".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp":
		turned := Orientation(exifOf(start)) >= FirstTurned
		config, _, err := image.DecodeConfig(reader)
		if turned {
			return config.Height, config.Width, err
		}
		return config.Width, config.Height, err
	}
	return 0, 0, nil
}

// exifOf finds the Exif data of a JPEG or a PNG. Browsers heed no other.
func exifOf(start []byte) []byte {
	if bytes.HasPrefix(start, []byte("\xFF\xD8")) {
		_, exif, _ := bytes.Cut(start, []byte("Exif\x00\x00"))
		return exif
	}
	const frame = 12 // a chunk's length, name and checksum
	chunks, isPNG := bytes.CutPrefix(start, []byte("\x89PNG\r\n\x1A\n"))
	for isPNG && len(chunks) >= frame && string(chunks[4:8]) != "IDAT" {
		if string(chunks[4:8]) == "eXIf" {
			return chunks[8:]
		}
		chunks = chunks[min(uint64(binary.BigEndian.Uint32(chunks))+frame, uint64(len(chunks))):]
	}
	return nil
}

// FirstTurned is the first of the orientations in which an image lies on its
// side, as a phone's upright photos do.
const FirstTurned = 5

// Orientation returns the number by which Exif data says how to turn an image, or 0.
func Orientation(exif []byte) int {
	if len(exif) < 8 {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	const entrySize, orientation = 12, 0x112
	directory := exif[min(uint64(order.Uint32(exif[4:])), uint64(len(exif)-2)):]
	entries := directory[2:]
	for count := order.Uint16(directory); count > 0 && len(entries) >= entrySize; count-- {
		if order.Uint16(entries) == orientation {
			return int(order.Uint16(entries[8:]))
		}
		entries = entries[entrySize:]
	}
	return 0
}

// avifSize takes the largest extent, since the others are tiles and thumbnails.
func avifSize(start []byte) (width, height int, err error) {
	properties, _, _ := bytes.Cut(start, []byte("mdat"))
	for _, box := range bytes.Split(properties, []byte("ispe"))[1:] {
		if len(box) >= 12 {
			width = max(width, int(binary.BigEndian.Uint32(box[4:])))
			height = max(height, int(binary.BigEndian.Uint32(box[8:])))
		}
	}
	if width == 0 {
		return 0, 0, errors.New("not an AVIF image")
	}
	if _, rotation, _ := bytes.Cut(properties, []byte("irot")); len(rotation) > 0 && rotation[0]%2 == 1 {
		return height, width, nil
	}
	return width, height, nil
}
