package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// access says who may call a route.
type access uint8

const (
	// public needs no key.
	public access = iota
	// keyed needs the key. The pages of the sites in Config.Origins may call it.
	keyed
	// private needs the key, and no other site's page may call it.
	private
)

// contentPolicy lets the page load its own files and nothing else, and makes the browser refuse to parse a string as
// markup. Graphs are shown as images, which cannot run scripts.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; " +
	"connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; " +
	"require-trusted-types-for 'script'; trusted-types 'none'"

func setSafetyHeaders(h http.Header) {
	h.Set("Content-Security-Policy", contentPolicy)
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Referrer-Policy", "same-origin")
	h.Set("Cache-Control", "no-store")
}

// Validate reports a setting that has no meaning, or that is unsafe at the address.
func (c Config) Validate(addr string) error {
	host, _, err := net.SplitHostPort(addr)
	if err != nil {
		return fmt.Errorf("the address %q is not HOST:PORT, such as %s", addr, DefaultAddr)
	}
	ip, _ := netip.ParseAddr(host)
	if c.TeachPack != "" && c.APIKey == "" && host != "localhost" && !ip.IsLoopback() {
		return fmt.Errorf("anyone who can reach %s could change the pack: set an API key", addr)
	}
	for _, origin := range c.Origins {
		if u, err := url.Parse(origin); origin != "*" && (err != nil || u.Host == "" || origin != u.Scheme+"://"+u.Host) {
			return fmt.Errorf("%q is not an origin: give a scheme and a host, such as https://example.org, or *", origin)
		}
	}
	if c.MaxBody < 0 || c.MaxBatch < 0 || c.Timeout < 0 {
		return errors.New("a limit cannot be negative")
	}
	return c.Options.Validate()
}

// hostname returns the name or the address in HOST or HOST:PORT.
func hostname(host string) string {
	return strings.ToLower(strings.TrimSuffix((&url.URL{Host: host}).Hostname(), "."))
}

// checkHost refuses a name that the server was not given. Otherwise a site could point a name of its own at this
// address, and the browser would take the server for a part of that site. An IP address cannot be used so.
func (s *Server) checkHost(r *http.Request) error {
	name := hostname(r.Host)
	_, notIP := netip.ParseAddr(name)
	if notIP == nil || name == "localhost" || slices.ContainsFunc(s.config.Hosts, func(h string) bool { return hostname(h) == name }) {
		return nil
	}
	return refuse(http.StatusForbidden, "the host %q is not allowed: start the server with --allow-host", name)
}

var sameOrigin = http.NewCrossOriginProtection()

// checkOrigin refuses a POST from another site's page, unless that site may call the route. Then it adds the headers
// that let the page read the answer.
func (s *Server) checkOrigin(h http.Header, r *http.Request, a access) error {
	origin := r.Header.Get("Origin")
	listed := slices.ContainsFunc(s.config.Origins, func(o string) bool { return o == "*" || strings.EqualFold(o, origin) })
	switch {
	case listed && origin != "" && a != private:
		h.Set("Access-Control-Allow-Origin", origin)
		h.Set("Access-Control-Allow-Methods", "GET, POST")
		h.Set("Access-Control-Allow-Headers", "Authorization, Content-Type")
		h.Set("Access-Control-Max-Age", "600")
		h.Set("Vary", "Origin")
		return nil
	case sameOrigin.Check(r) == nil:
		return nil
	case a == private:
		return refuse(http.StatusForbidden, "a page of another site may not call %s", r.URL.Path)
	}
	return refuse(http.StatusForbidden, "the origin %q is not allowed: start the server with --cors", origin)
}

// checkKey takes the key from the api_key parameter, as LibreTranslate does, or from a bearer token.
func (s *Server) checkKey(r *request) error {
	if s.config.APIKey == "" {
		return nil
	}
	key := r.APIKey
	if token, found := strings.CutPrefix(r.http.Header.Get("Authorization"), "Bearer "); found && key == "" {
		key = token
	}
	if key == "" {
		return &refusal{status: http.StatusBadRequest, Message: "an API key is required", NeedsKey: true}
	}
	// Hashes have one length, so the time tells nothing of the key's.
	got, want := sha256.Sum256([]byte(key)), sha256.Sum256([]byte(s.config.APIKey))
	if subtle.ConstantTimeCompare(got[:], want[:]) != 1 {
		return &refusal{status: http.StatusForbidden, Message: "Invalid API key", NeedsKey: true}
	}
	return nil
}
