package server

import (
	"context"

	"github.com/qalib-mt/qalib"
)

type languageInfo struct {
	Code    qalib.Language   `json:"code"`
	Name    string           `json:"name"`
	Targets []qalib.Language `json:"targets,omitempty"`
}

func (s *Server) health(context.Context, *request) (any, error) {
	return map[string]string{"status": "ok"}, nil
}

func (s *Server) languages(context.Context, *request) (any, error) {
	return []languageInfo{
		{qalib.English, "English", []qalib.Language{qalib.Arabic}},
		{qalib.Arabic, "Arabic", []qalib.Language{qalib.English}},
	}, nil
}

func (s *Server) frontendSettings(context.Context, *request) (any, error) {
	const noLimit, typingPause = -1, 500 // the pause is in milliseconds
	return map[string]any{
		"charLimit":            noLimit,
		"frontendTimeout":      typingPause,
		"apiKeys":              s.config.APIKey != "",
		"keyRequired":          s.config.APIKey != "",
		"suggestions":          s.config.TeachPack != "",
		"filesTranslation":     true,
		"supportedFilesFormat": fileTypes(),
		"language": map[string]languageInfo{
			"source": {Code: auto, Name: "Auto Detect"},
			"target": {Code: qalib.Arabic, Name: "Arabic"},
		},
	}, nil
}
