package server

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/qalib-mt/qalib"
)

var loadTime = flag.Duration("load", 0, "run TestManyClientsWhileTeaching this long, and with the built-in pack too")

// Small packs open fast, so they are swapped far more often.
func TestManyClientsWhileTeaching(t *testing.T) {
	t.Run("small packs", func(t *testing.T) { load(t, smallPacks, max(*loadTime, time.Second)) })
	if *loadTime > 0 {
		t.Run("built-in pack", func(t *testing.T) { load(t, []qalib.OpenOption{}, *loadTime) })
	}
}

// load has one client teach version after version of a sentence while the others translate it. Each must get a whole
// version that is no older than the last one confirmed, and the same answer for another sentence.
func load(t *testing.T, packs []qalib.OpenOption, duration time.Duration) {
	t.Helper()
	const clients, leastLessons = 32, 2
	const taught, other, version = "Which version is this?", "The new teacher did not find the old books.", "هذه النسخة %d."
	c := startWritable(t, Config{Open: packs, Timeout: 10 * time.Minute})
	c.Client().Transport.(*http.Transport).MaxIdleConnsPerHost = clients + 1
	teach := func(n int64) error {
		return c.call("/suggest", with(english(taught), "s", fmt.Sprintf(version, n)), new(object))
	}
	require.NoError(t, teach(0))
	steady := c.translation(other)

	var confirmed, answered atomic.Int64
	var finished atomic.Bool
	group, ctx := errgroup.WithContext(t.Context())
	began := time.Now()
	group.Go(func() error {
		defer finished.Store(true)
		for n := int64(1); ctx.Err() == nil && (n <= leastLessons || time.Since(began) < duration); n++ {
			if err := teach(n); err != nil {
				return err
			}
			confirmed.Store(n)
		}
		return nil
	})
	for range clients {
		group.Go(func() error {
			for !finished.Load() {
				var answer struct{ TranslatedText [2]string }
				least, got := confirmed.Load(), int64(-1)
				if err := c.call("/translate", english([]string{taught, other}), &answer); err != nil {
					return err
				}
				texts := answer.TranslatedText
				if _, err := fmt.Sscanf(texts[0], version, &got); err != nil || got < least || texts[1] != steady {
					return fmt.Errorf("got %q after version %d was confirmed", texts, least)
				}
				answered.Add(1)
			}
			return nil
		})
	}
	require.NoError(t, group.Wait())
	require.GreaterOrEqual(t, answered.Load(), int64(clients))
	t.Logf("%d clients got %d answers, during %d corrections, in %v", clients, answered.Load(), confirmed.Load(), time.Since(began).Round(time.Second))
}

// call is post for any goroutine.
func (c client) call(path string, request object, answer any) error {
	data, err := json.Marshal(request)
	if err != nil {
		return err
	}
	response, err := c.Client().Post(c.URL+path, "application/json", bytes.NewReader(data))
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	if data, err = io.ReadAll(response.Body); err != nil {
		return err
	}
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s: %s", path, response.Status, data)
	}
	return json.Unmarshal(data, answer)
}
