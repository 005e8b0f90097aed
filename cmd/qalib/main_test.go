package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts this binary on the PATH as qalib, where it runs main in a process of its own.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"qalib": main}) }

func TestScripts(t *testing.T) {
	home := homeAt(t.TempDir()) // so that the scripts compile the built-in pack once
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"fails": fails, "unquoted": unquoted},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, home...)
			return os.CopyFS(filepath.Join(env.WorkDir, "paper"), os.DirFS("../../testdata/paper"))
		},
	})
}

// fails CODE ARG... runs qalib, which must exit with the code and write one line to standard error.
func fails(ts *testscript.TestScript, _ bool, args []string) {
	err := ts.Exec("qalib", args[1:]...)
	if err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("want exit status %s, got %v", args[0], err)
	}
	if message := ts.ReadFile("stderr"); !strings.HasPrefix(message, "qalib: ") || strings.Count(message, "\n") != 1 {
		ts.Fatalf("want a message of one line, got %q", message)
	}
}

// unquoted FILE TEXT writes a file, with Go's escapes in the text replaced.
func unquoted(ts *testscript.TestScript, _ bool, args []string) {
	content, err := strconv.Unquote(`"` + args[1] + `"`)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(content), 0o644))
}
