// Package server answers LibreTranslate's protocol and serves the workbench. docs/server.md describes both.
package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"runtime"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/qalib-mt/qalib"
)

// The default address and limits.
const (
	DefaultAddr     = "127.0.0.1:5000"
	DefaultMaxBody  = 4 << 20
	DefaultMaxBatch = 200
	DefaultTimeout  = 30 * time.Second
)

// turnsPerCore is more than one, so that a long text does not hold up the short ones. It is small, so that a crowd of
// clients neither fills the memory nor starves a correction, or the workbench, which take no turn.
const turnsPerCore = 2

// Config is the settings of a server. A limit that is zero has its default.
type Config struct {
	// Open holds the layers below TeachPack, and Watch the files and folders that they are read from.
	Open  []qalib.OpenOption
	Watch []string
	// TeachPack is the only folder that the server writes to, and its strongest pack. Without it, nothing is written.
	TeachPack string
	// Options holds what a request leaves unsaid. Its languages and alternatives are not used.
	Options qalib.Options

	// APIKey, if set, is required for all that translates or touches the pack.
	APIKey string
	// Hosts holds the names by which the server may be called, beside localhost and IP addresses.
	Hosts []string
	// Origins holds the web sites whose pages may translate, or "*". No other site's page may ever write.
	Origins []string

	MaxBody  int64
	MaxBatch int
	Timeout  time.Duration

	// Log gets a line for each failure of the server's own. The text of requests is never logged.
	Log io.Writer
}

// Server is an http.Handler. It is safe for concurrent use.
type Server struct {
	config    Config
	log       *log.Logger
	packs     *packs
	downloads downloads
	mux       *http.ServeMux
	// turns limits the texts that are translated at once.
	turns *semaphore.Weighted
}

// New opens the packs, which must have no mistake.
func New(c Config) (*Server, error) {
	c.MaxBody, c.MaxBatch = cmp.Or(c.MaxBody, DefaultMaxBody), cmp.Or(c.MaxBatch, DefaultMaxBatch)
	c.Timeout, c.Log = cmp.Or(c.Timeout, DefaultTimeout), cmp.Or(c.Log, io.Discard)
	s := &Server{config: c, log: log.New(c.Log, "qalib: ", 0), mux: http.NewServeMux()}
	s.turns = semaphore.NewWeighted(turnsPerCore * int64(runtime.GOMAXPROCS(0)))
	var err error
	if s.packs, err = openPacks(c, s.log); err != nil {
		return nil, err
	}
	s.addRoutes()
	return s, nil
}

func (s *Server) addRoutes() {
	const get, post = http.MethodGet, http.MethodPost
	for path, r := range map[string]route{
		"/health":               {get, public, s.health},
		"/languages":            {get, public, s.languages},
		"/frontend/settings":    {get, public, s.frontendSettings},
		"/download_file/{name}": {get, public, s.downloadFile},
		"/detect":               {post, keyed, s.detect},
		"/translate":            {post, keyed, s.translate},
		"/translate_file":       {post, keyed, s.translateFile},
		"/suggest":              {post, private, s.suggest},
		"/workbench/translate":  {post, private, s.inspect},
		"/workbench/graph":      {post, private, s.graph},
		"/workbench/pack":       {post, private, s.describePack},
		"/workbench/read":       {post, private, s.readFile},
		"/workbench/preview":    {post, private, s.previewFile},
		"/workbench/save":       {post, private, s.saveFile},
	} {
		s.mux.Handle(path, s.handler(r))
	}
	s.mux.Handle("/", s.handler(route{get, public, pageFile}))
}

// ServeHTTP answers one request.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	setSafetyHeaders(w.Header())
	if err := s.checkHost(r); err != nil {
		s.writeError(w, r, err)
		return
	}
	s.mux.ServeHTTP(w, r)
}

// Serve answers on the listener until the context ends, and then finishes the requests that have begun.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	const maxHeader = 64 << 10
	// A request may take the time limit to arrive, to be worked on, and to be sent back.
	longest := 3 * max(s.config.Timeout, time.Second)
	server := &http.Server{
		Handler: s, ErrorLog: s.log, MaxHeaderBytes: maxHeader,
		ReadTimeout: longest / 3, WriteTimeout: longest, IdleTimeout: 2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), longest)
	defer cancel()
	if err := server.Shutdown(grace); err != nil {
		return errors.Join(fmt.Errorf("stopped with requests unanswered: %w", err), server.Close())
	}
	return nil
}
