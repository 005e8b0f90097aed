package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"mime"
	"net/http"
	"os"

	"github.com/qalib-mt/qalib"
)

// route is what the server does at a path.
type route struct {
	method string
	access access
	// answer returns a file, or a value to send as JSON.
	answer func(ctx context.Context, r *request) (any, error)
}

// file is an answer that is sent as it is. With a name, it is sent as a download.
type file struct {
	name, mediaType string
	content         []byte
}

// refusal is an error for the client, and the body that it is sent as.
type refusal struct {
	status   int
	Message  string          `json:"error"`
	NeedsKey bool            `json:"needsKey,omitempty"`
	Problems []qalib.Problem `json:"problems,omitempty"`
}

func (r *refusal) Error() string { return r.Message }

func refuse(status int, format string, args ...any) error {
	return &refusal{status: status, Message: fmt.Sprintf(format, args...)}
}

func invalid(format string, args ...any) error {
	return refuse(http.StatusBadRequest, "Invalid request: "+format, args...)
}

func (s *Server) handler(route route) http.HandlerFunc {
	return func(w http.ResponseWriter, raw *http.Request) {
		r := &request{http: raw}
		defer r.release()
		switch answer, err := s.answer(w, r, route); {
		case err != nil:
			s.writeError(w, raw, err)
		case answer == nil:
			w.WriteHeader(http.StatusNoContent)
		default:
			write(w, http.StatusOK, answer)
		}
	}
}

// answer takes a request through the guards and the limits to its route.
func (s *Server) answer(w http.ResponseWriter, r *request, route route) (any, error) {
	raw := r.http
	if err := s.checkOrigin(w.Header(), raw, route.access); err != nil {
		return nil, err
	}
	if raw.Method != route.method && (raw.Method != http.MethodHead || route.method != http.MethodGet) {
		w.Header().Set("Allow", route.method+", OPTIONS")
		if raw.Method == http.MethodOptions {
			return nil, nil
		}
		return nil, refuse(http.StatusMethodNotAllowed, "%s does not take %s", raw.URL.Path, raw.Method)
	}
	if route.access != public {
		raw.Body = http.MaxBytesReader(w, raw.Body, s.config.MaxBody)
		if err := r.read(s.config.MaxBody); err != nil {
			return nil, err
		}
		if err := s.checkKey(r); err != nil {
			return nil, err
		}
	}
	ctx, cancel := context.WithTimeout(raw.Context(), s.config.Timeout)
	defer cancel()
	return route.answer(ctx, r)
}

func (s *Server) writeError(w http.ResponseWriter, r *http.Request, err error) {
	body, refused := errors.AsType[*refusal](err)
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	switch {
	case refused:
	case tooLarge:
		body = &refusal{status: http.StatusRequestEntityTooLarge,
			Message: fmt.Sprintf("the request is larger than %d bytes: split it, or raise --max-body", s.config.MaxBody)}
	case errors.Is(err, os.ErrDeadlineExceeded):
		body = &refusal{status: http.StatusRequestTimeout, Message: "the request took too long to arrive"}
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		body = &refusal{status: http.StatusServiceUnavailable,
			Message: fmt.Sprintf("not finished within %v: send less at once, or raise --timeout", s.config.Timeout)}
	default:
		s.log.Printf("%s: %v", r.Pattern, err)
		body = &refusal{status: http.StatusInternalServerError, Message: err.Error()}
	}
	write(w, body.status, body)
}

// write ignores errors, which mean only that the client has gone.
func write(w http.ResponseWriter, status int, answer any) {
	f, isFile := answer.(file)
	if !isFile {
		w.Header().Set("Content-Type", "application/json; charset=utf-8")
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(answer)
		return
	}
	w.Header().Set("Content-Type", f.mediaType)
	if f.name != "" {
		w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": f.name}))
	}
	w.WriteHeader(status)
	_, _ = w.Write(f.content)
}
