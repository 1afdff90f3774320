package scenario

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"hash/crc32"
	"io"
	"regexp"
	"strings"

	"dnehb/core/internal/field"
)

// A link is "#v1." and then, in URL-safe base64, a CRC-32 and the deflated text that it checks.
// The text is the scenario's JSON, with a second line for the view if there is one.
const linkPrefix = "v1."

// linkDictionary primes deflate, so that what is usual costs a link a few bytes.
// It is part of the format: no link made with it opens without every byte of it.
const linkDictionary = `"kind":"formula","let":{"players":[{"name":"","vars":["x"],"cost":"` +
	`"kind":"quadratic","sizes":["A":[["b":["kind":"cournot","markets":[{"intercept":"slope":}],"firms":[{"markets":[` +
	`"kind":"sequence","graphs":[[["kind":"matrices","W":[[["kind":"explicit","z":[["previous":[["lower":"upper":null` +
	`"star""complete""clusters""intermittent""period":"lazy""random""perron""distance""residual""none"` +
	`{"version":1,"seed":1,"game":{"kind":"cournot-random","firms":20,"markets":7,"decisions":32,` +
	`"Q":[5,8],"q":[1,2],"intercept":[10,20],"slope":[0.01,0.02]},` +
	`"network":{"kind":"shuffled-cycle","extraEdgeProbability":0,"weights":"uniform"},` +
	`"algorithm":{"name":"dne-hb","alpha":0.01,"beta":0.5},"init":{"kind":"uniform","low":0,"high":1},` +
	`"stop":{"rule":"consensus","tolerance":0.00001,"maxIterations":100000}}`

const linkPath = field.Path("link")

var (
	linkEncoding = base64.RawURLEncoding.Strict()
	anyVersion   = regexp.MustCompile(`^v[1-9]\d{0,3}\.`)
)

// Link is what a URL fragment holds.
type Link struct {
	Scenario Scenario
	// View is JSON that says how a page shows the run, or nil. It never changes the run.
	View json.RawMessage
}

// Encode returns the fragment, "#" included.
func (l Link) Encode() (string, error) {
	if err := l.Scenario.Validate(); err != nil {
		return "", err
	}
	text, err := json.Marshal(l.Scenario)
	if err != nil {
		return "", err
	}
	if l.View != nil {
		view, err := json.Marshal(l.View) // on one line, whatever it came as
		if err != nil {
			return "", field.Path("view").Errorf("it is not valid JSON")
		}
		text = append(append(text, '\n'), view...)
	}
	if err := field.Path("scenario").Size(len(text)); err != nil {
		return "", err
	}
	packed, err := deflate(text)
	checked := append(binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(packed)), packed...)
	return "#" + linkPrefix + linkEncoding.EncodeToString(checked), err
}

func deflate(text []byte) ([]byte, error) {
	var packed bytes.Buffer
	writer, err := flate.NewWriterDict(&packed, flate.DefaultCompression, []byte(linkDictionary))
	if err != nil {
		return nil, err
	}
	if _, err = writer.Write(text); err == nil {
		err = writer.Close()
	}
	return packed.Bytes(), err
}

// DecodeLink reads a whole URL or its fragment, with or without the "#".
func DecodeLink(url string) (Link, error) {
	packed, err := unwrap(url)
	if err != nil {
		return Link{}, err
	}
	// A first pass only counts, so that a link that inflates hugely takes no memory.
	inflated := func() io.Reader { return flate.NewReaderDict(bytes.NewReader(packed), []byte(linkDictionary)) }
	size, err := io.Copy(io.Discard, io.LimitReader(inflated(), MaxBytes+1))
	if err != nil {
		return Link{}, errDamaged()
	}
	if size > MaxBytes {
		return Link{}, linkPath.Errorf("it inflates to more than the limit of 16 MB")
	}
	text := make([]byte, size)
	if _, err := io.ReadFull(inflated(), text); err != nil {
		return Link{}, errDamaged()
	}
	text, view, hasView := bytes.Cut(text, []byte("\n"))
	if hasView {
		if _, err := field.Path("view").Parse(view); err != nil {
			return Link{}, err
		}
	}
	s, err := parseWith(new(File).decodeSaved, text)
	return Link{Scenario: s, View: settledView(view)}, err
}

// unwrap returns the deflated bytes of a link whose checksum holds.
func unwrap(url string) ([]byte, error) {
	if len(url) > 2*MaxBytes {
		return nil, linkPath.Size(len(url))
	}
	// Mail programs fold long lines, and sentences end in stops and brackets.
	fragment := strings.Join(strings.Fields(url[strings.IndexByte(url, '#')+1:]), "")
	encoded, current := strings.CutPrefix(fragment, linkPrefix)
	switch {
	case !current && anyVersion.MatchString(fragment):
		return nil, linkPath.Errorf("it is in a later format (%s) than this release of the lab reads", strings.Split(fragment, ".")[0])
	case !current:
		return nil, linkPath.Errorf(`it is damaged, cut off or not a link of this lab: the part after "#" must start with %q`, linkPrefix)
	}
	checked, err := linkEncoding.DecodeString(strings.TrimRight(encoded, ".,;)>"))
	if err != nil || len(checked) <= crc32.Size || binary.BigEndian.Uint32(checked) != crc32.ChecksumIEEE(checked[crc32.Size:]) {
		return nil, errDamaged()
	}
	return checked[crc32.Size:], nil
}

func errDamaged() error {
	return linkPath.Errorf("it is damaged or cut off; ask for the whole link again")
}
