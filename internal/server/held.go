package server

import (
	"sync/atomic"

	"github.com/qalib-mt/qalib"
)

// held is a translator that is closed when its last user lets go, so that a swap does not unmap a model under a
// request that is still reading it.
type held struct {
	*qalib.Translator
	users atomic.Int64
}

// hold makes the caller the first user.
func hold(t *qalib.Translator) *held {
	h := &held{Translator: t}
	h.users.Store(1)
	return h
}

// join adds a user, unless it is too late.
func (h *held) join() bool {
	for n := h.users.Load(); n > 0; n = h.users.Load() {
		if h.users.CompareAndSwap(n, n+1) {
			return true
		}
	}
	return false
}

func (h *held) release() {
	if h.users.Add(-1) == 0 {
		_ = h.Close() // it was only read
	}
}

// keep holds a translator, which the caller has joined, until the answer is sent.
func (r *request) keep(h *held) *qalib.Translator {
	r.held = append(r.held, h)
	return h.Translator
}

func (r *request) release() {
	for _, h := range r.held {
		h.release()
	}
}
