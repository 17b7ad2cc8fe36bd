package location

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// Exif is laid out as a TIFF file: directories of 12-byte entries, with longer values at an offset.
type exif struct {
	binary.ByteOrder
	data []byte
}

const (
	entrySize    = 12
	gpsDirectory = 0x8825
	latitude     = 2
	longitude    = 4
)

// eraseInExif takes bytes that start with a TIFF header. Those that only look so have no such directory.
func eraseInExif(data []byte) bool {
	e := exif{binary.BigEndian, data}
	if bytes.HasPrefix(data, []byte("II")) {
		e.ByteOrder = binary.LittleEndian
	}
	if len(data) < 8 {
		return false
	}
	first := e.directory(e.Uint32(data[4:]))
	for at := 2; at+entrySize <= len(first); at += entrySize {
		if e.Uint16(first[at:]) == gpsDirectory && e.erase(e.directory(e.Uint32(first[at+8:]))) {
			copy(first[at:], first[at+entrySize:])
			clear(first[len(first)-entrySize:])
			e.PutUint16(first, e.Uint16(first)-1)
			return true
		}
	}
	return false
}

// directory is a count, the entries, and the offset of the next one. It is nil if it does not fit.
func (e exif) directory(offset uint32) []byte {
	count := e.part(offset, 2)
	if count == nil {
		return nil
	}
	size := 2 + entrySize*uint64(e.Uint16(count))
	if whole := e.part(offset, size+4); whole != nil {
		return whole
	}
	return e.part(offset, size)
}

func (e exif) part(offset uint32, size uint64) []byte {
	if offset < 8 || uint64(offset)+size > uint64(len(e.data)) {
		return nil
	}
	return e.data[offset : uint64(offset)+size]
}

// erase clears a directory of GPS entries, if they hold a position.
func (e exif) erase(directory []byte) bool {
	const mostEntries = 64
	var entries [][]byte
	for at := 2; at+entrySize <= len(directory) && len(entries) < mostEntries; at += entrySize {
		entries = append(entries, directory[at:at+entrySize])
	}
	isPosition := func(entry []byte) bool { return e.Uint16(entry) == latitude || e.Uint16(entry) == longitude }
	if !slices.ContainsFunc(entries, isPosition) {
		return false
	}
	for _, entry := range entries {
		const longestValue = 1024
		if size := sizeOf(e.Uint16(entry[2:])) * uint64(e.Uint32(entry[4:])); size > 4 && size <= longestValue {
			clear(e.part(e.Uint32(entry[8:]), size))
		}
	}
	clear(directory[:2+entrySize*len(entries)])
	return true
}

func sizeOf(valueType uint16) uint64 {
	switch valueType {
	case 3, 8:
		return 2
	case 4, 9, 11:
		return 4
	case 5, 10, 12:
		return 8
	}
	return 1
}
