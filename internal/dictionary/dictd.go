package dictionary

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

const (
	maxDictd = 256 << 20 // bytes, unpacked; FreeDict's files have a few million
	// Text shrinks to a tenth or so. Past the grace, what grows by more than maxExpansion is refused.
	maxExpansion, expansionGrace = 200, 4 << 20
	base64Digits                 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
)

// readDictd returns the articles of a dictd database, given its path without an extension.
func readDictd(base string) ([]string, error) {
	index, err := os.ReadFile(base + ".index")
	if err != nil {
		return nil, err
	}
	body, err := readDictdBody(base)
	if err != nil {
		return nil, err
	}
	var articles []string
	seen, number := map[int]bool{}, 0
	for line := range strings.Lines(string(index)) {
		number++
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if strings.TrimSpace(line) == "" || hasPrefix(line, "00database", "00-database") {
			continue
		}
		if len(cells) < 3 {
			return nil, fmt.Errorf("%s.index:%d: expected a headword, an offset and a length", base, number)
		}
		start, length := dictdNumber(cells[1]), dictdNumber(cells[2])
		if start < 0 || length < 0 || start+length > len(body) {
			return nil, fmt.Errorf("%s.index:%d: the article lies outside the dictionary", base, number)
		}
		if !seen[start] {
			articles, seen[start] = append(articles, body[start:start+length]), true
		}
	}
	return articles, nil
}

func readDictdBody(base string) (string, error) {
	plain, err := os.ReadFile(base + ".dict")
	if !errors.Is(err, fs.ErrNotExist) {
		return string(plain), err
	}
	file, err := os.Open(base + ".dict.dz")
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return "", err
	}
	limit := min(max(maxExpansion*info.Size(), expansionGrace), maxDictd)
	var body strings.Builder
	unpacked, err := gzip.NewReader(file)
	if err == nil {
		_, err = io.Copy(&body, io.LimitReader(unpacked, limit))
	}
	if err != nil {
		return "", fmt.Errorf("%s is truncated or damaged: %w", file.Name(), err)
	}
	if int64(body.Len()) == limit {
		return "", fmt.Errorf("%s unpacks to over %d MB, as no dictionary of its size does", file.Name(), limit>>20)
	}
	return body.String(), nil
}

// dictdNumber reads a number in base 64, and returns -1 for anything else.
func dictdNumber(s string) (n int) {
	for _, r := range s {
		digit := strings.IndexRune(base64Digits, r)
		if digit < 0 || n > maxDictd/len(base64Digits) {
			return -1
		}
		n = n*len(base64Digits) + digit
	}
	return n
}
