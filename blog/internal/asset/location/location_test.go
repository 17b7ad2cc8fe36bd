package location

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/jpeg"
	"image/png"
	"slices"
	"testing"
)

const secret = "47deg29min52sec-of-north"

// exifBlock has an orientation, and a latitude whose 24 bytes are the secret.
func exifBlock(order binary.AppendByteOrder, mark string) []byte {
	entry := func(to []byte, tag, valueType uint16, count, value uint32) []byte {
		return order.AppendUint32(order.AppendUint32(order.AppendUint16(order.AppendUint16(to, tag), valueType), count), value)
	}
	block := order.AppendUint16(order.AppendUint32([]byte(mark), 8), 2)
	block = entry(block, gpsDirectory, 4, 1, 38)
	block = entry(block, 0xc4a5, 7, 4, 0x58585858)
	block = order.AppendUint16(order.AppendUint32(block, 0), 1)
	block = entry(block, latitude, 5, 3, 56)
	return append(order.AppendUint32(block, 0), secret...)
}

func jpegWith(t testing.TB, segment []byte) []byte {
	var plain bytes.Buffer
	if err := jpeg.Encode(&plain, image.NewGray(image.Rect(0, 0, 9, 9)), nil); err != nil {
		t.Fatal(err)
	}
	header := binary.BigEndian.AppendUint16([]byte{0xff, 0xd8, 0xff, 0xe1}, uint16(len(segment)+2))
	return slices.Concat(header, segment, plain.Bytes()[2:])
}

func pngWith(t testing.TB, chunk []byte) []byte {
	var plain bytes.Buffer
	if err := png.Encode(&plain, image.NewGray(image.Rect(0, 0, 9, 9))); err != nil {
		t.Fatal(err)
	}
	const afterHeader = 33
	size, sum := binary.BigEndian.AppendUint32(nil, uint32(len(chunk)-4)), binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(chunk))
	return slices.Concat(plain.Bytes()[:afterHeader], size, chunk, sum, plain.Bytes()[afterHeader:])
}

func photographs(t testing.TB) map[string][]byte {
	big, little := exifBlock(binary.BigEndian, "MM\x00*"), exifBlock(binary.LittleEndian, "II*\x00")
	var profile bytes.Buffer
	packer := zlib.NewWriter(&profile)
	if _, err := fmt.Fprintf(packer, "\nexif\n%d\n%x\n", len(big), big); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	withExif := func(block []byte) []byte { return jpegWith(t, append([]byte("Exif\x00\x00"), block...)) }
	return map[string][]byte{
		"big-endian":       withExif(big),
		"little-endian":    withExif(little),
		"a second picture": append(withExif(big), withExif(little)...),
		"XMP's attribute":  jpegWith(t, []byte(`<rdf:Description exif:GPSLatitude="`+secret+`" a:b="XXXX"/>`)),
		"XMP's element":    jpegWith(t, []byte(`<rdf:Description><exif:GPSLongitude>`+secret+`</exif:GPSLongitude>XXXX`)),
		"PNG":              pngWith(t, append([]byte("eXIf"), big...)),
		"PNG's profile":    pngWith(t, append([]byte("zTXtRaw profile type exif\x00\x00"), profile.Bytes()...)),
	}
}

func TestPositionGoesAndTheRestStays(t *testing.T) {
	for name, original := range photographs(t) {
		file := bytes.Clone(original)
		if !Erase(file) || bytes.Contains(file, []byte(secret)) || Erase(file) {
			t.Errorf("%s keeps its position", name)
		}
		if bytes.Count(file, []byte("XXXX")) != bytes.Count(original, []byte("XXXX")) {
			t.Errorf("%s lost other metadata", name)
		}
		if _, _, err := image.Decode(bytes.NewReader(file)); err != nil {
			t.Errorf("%s is broken: %v", name, err)
		}
	}
}

func FuzzErase(f *testing.F) {
	for _, file := range photographs(f) {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, original []byte) {
		file := bytes.Clone(original)
		if !Erase(file) && !bytes.Equal(file, original) {
			t.Error("a file with no position changed")
		}
	})
}
