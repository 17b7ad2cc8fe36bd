package digest

// Bytes is all parts so far, for a [Reader].
func (m *Mix) Bytes() []byte { return m.parts }

// Reader takes the parts of a Mix out again, in the order that they were added.
// Past the end, it gives zeros.
type Reader struct{ rest string }

// NewReader reads what [Mix.Bytes] returned.
func NewReader(parts string) *Reader { return &Reader{parts} }

// Rest is what has not been read.
func (r *Reader) Rest() string { return r.rest }

// Text reads a text.
func (r *Reader) Text() string {
	return r.take(r.unsigned())
}

// Number reads a number.
func (r *Reader) Number() int {
	folded := r.unsigned()
	return int(folded>>1) ^ -int(folded&1)
}

// Flag reads a truth value.
func (r *Reader) Flag() bool { return r.take(1) == "\x01" }

// Sum reads a digest.
func (r *Reader) Sum() (s Sum) {
	copy(s[:], r.take(uint64(len(s))))
	return s
}

// unsigned is binary.Uvarint for a string.
func (r *Reader) unsigned() (number uint64) {
	for shift := 0; r.rest != ""; shift += 7 {
		b := r.rest[0]
		r.rest = r.rest[1:]
		number |= uint64(b&0x7f) << shift
		if b < 0x80 {
			break
		}
	}
	return number
}

func (r *Reader) take(count uint64) (taken string) {
	count = min(count, uint64(len(r.rest)))
	taken, r.rest = r.rest[:count], r.rest[count:]
	return taken
}
