package example

import (
	"fmt"
	"slices"
	"strconv"
	"time"
)

// Piece is a part of a written date, as data for a script: fixed text, or a unit such as the month.
type Piece struct {
	Text   string   `json:"text,omitempty"`
	Unit   string   `json:"unit,omitempty"`
	Digits int      `json:"digits,omitempty"` // a number is cut or padded to so many
	Names  []string `json:"names,omitempty"`  // by the unit's number, if it is not written as that
}

// unit is a part of a date, with its highest number.
type unit struct {
	name string
	last int
	of   func(time.Time) int
}

func units() []unit {
	return []unit{
		{"year", 9999, time.Time.Year}, {"month", 12, monthOf}, {"day", 31, time.Time.Day},
		{"weekday", 6, func(t time.Time) int { return int(t.Weekday()) }},
		{"hour", 23, time.Time.Hour}, {"minute", 59, time.Time.Minute}, {"second", 59, time.Time.Second},
	}
}

// Pieces tells how a function writes dates, by trying it. lang is the page's language.
func Pieces(write func(time.Time) string, lang string) []Piece {
	if piece, ok := pieceFor(write); ok {
		return []Piece{piece}
	}
	// It writes several units, so what it writes is read as a sample. This date shows all padding.
	meant := time.Date(2013, 2, 3, 4, 5, 6, 0, time.UTC)
	sample := write(meant)
	if sample == meant.Format(time.RFC3339) {
		return []Piece{{Unit: "all"}}
	}
	fields, err := Date(sample, lang, meant)
	if err != nil || !agree(write, Format(sample, fields)) {
		meant = time.Date(2013, 9, 23, 16, 45, 56, 0, time.UTC) // and this one cannot be mistaken
		sample = write(meant)
		fields, err = Date(sample, lang, meant)
	}
	if err != nil {
		return []Piece{{Unit: "date"}}
	}
	var pieces []Piece
	done := 0
	for _, field := range fields {
		piece, _ := pieceFor(field.Write)
		pieces = append(pieces, Piece{Text: sample[done:field.Start]}, piece)
		done = field.End
	}
	pieces = append(pieces, Piece{Text: sample[done:]})
	return slices.DeleteFunc(pieces, func(p Piece) bool { return p.Text == "" && p.Unit == "" })
}

// trials has every number of every unit, in changing company.
func trials() []time.Time {
	dates := make([]time.Time, 186)
	for i := range dates {
		dates[i] = time.Date(2000+i*7%29, time.Month(1+i/3%12), 1+i%31, i%24, (i+i/60)%60, (i*7+i/60*3)%60, 0, time.UTC)
	}
	return dates
}

func agree(a, b func(time.Time) string) bool {
	return !slices.ContainsFunc(trials(), func(t time.Time) bool { return a(t) != b(t) })
}

// pieceFor finds the one unit that decides what is written.
func pieceFor(write func(time.Time) string) (Piece, bool) {
	if fixed := write(time.Time{}); agree(write, func(time.Time) string { return fixed }) { // only the zone is left
		return Piece{Unit: "zone"}, true
	}
	for _, u := range units() {
		if agree(write, func(t time.Time) string { return strconv.Itoa(u.of(t)) }) {
			return Piece{Unit: u.name}, true
		}
		if agree(write, func(t time.Time) string { return fmt.Sprintf("%02d", u.of(t)%100) }) {
			return Piece{Unit: u.name, Digits: 2}, true
		}
		if u.name == "year" {
			continue
		}
		names := make([]string, u.last+1)
		for _, t := range trials() {
			names[u.of(t)] = write(t)
		}
		if agree(write, func(t time.Time) string { return names[u.of(t)] }) {
			return Piece{Unit: u.name, Names: names}, true
		}
	}
	return Piece{}, false
}
