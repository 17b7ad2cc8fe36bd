package location

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"io"
)

const pngSignature = "\x89PNG\r\n\x1a\n"

// eraseInPNG goes by chunks, since each has a checksum and may be compressed.
func eraseInPNG(file []byte) (found bool) {
	for rest := file[len(pngSignature):]; len(rest) >= 12; {
		size := uint64(binary.BigEndian.Uint32(rest))
		if size+12 > uint64(len(rest)) {
			break
		}
		chunk := rest[4 : 8+size]
		if eraseInChunk(chunk[:4], chunk[4:]) {
			found = true
			binary.BigEndian.PutUint32(rest[8+size:], crc32.ChecksumIEEE(chunk))
		}
		rest = rest[12+size:]
	}
	return found
}

func eraseInChunk(name, data []byte) bool {
	switch string(name) {
	case "eXIf", "exIf":
		return eraseAnywhere(data)
	case "tEXt", "zTXt", "iTXt":
		if !eraseAnywhere(unpacked(data)) && !namesPosition(data) {
			return false
		}
		copy(name, "voId") // a private chunk, which readers skip
		clear(data)
		return true
	}
	return false
}

// namesPosition finds the text that ImageMagick makes of each Exif entry.
func namesPosition(data []byte) bool {
	return bytes.HasPrefix(data, []byte("exif:GPSL"))
}

// unpacked is a copy of a chunk's text, without compression, and as bytes if it is a profile in hexadecimal.
func unpacked(data []byte) []byte {
	keyword, text, _ := bytes.Cut(data, []byte{0})
	const longestPreamble, longestText = 80, 1 << 22
	for at := range min(len(text), longestPreamble) {
		if compressed, err := zlib.NewReader(bytes.NewReader(text[at:])); err == nil && at > 0 && text[at-1] == 0 {
			text, _ = io.ReadAll(io.LimitReader(compressed, longestText)) // as much as there is
			break
		}
	}
	words := bytes.Fields(bytes.TrimLeft(text, "\x00"))
	if bytes.HasPrefix(keyword, []byte("Raw profile")) && len(words) > 2 {
		text, _ = hex.AppendDecode(nil, bytes.Join(words[2:], nil)) // as much as there is
	}
	return bytes.Clone(text)
}
