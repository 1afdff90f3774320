package main

import (
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestNothingOutsideTheSiteIsServed(t *testing.T) {
	project := t.TempDir()
	write(t, filepath.Join(project, "private.txt"), "private")
	write(t, filepath.Join(project, site, "index.html"), "the lab")
	write(t, filepath.Join(project, site, "types", "private.d.ts"), "")
	if err := os.Symlink("../private.txt", filepath.Join(project, site, "link.txt")); err != nil {
		t.Fatal(err)
	}
	handler, err := files(filepath.Join(project, site))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"/", "/private.txt", "/../private.txt", "/%2e%2e/private.txt", "/link.txt", "/types/"} {
		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, path, nil))
		if (reply.Code == http.StatusOK) != (path == "/") || strings.Contains(reply.Body.String(), "private") {
			t.Errorf("%s: %d %q", path, reply.Code, reply.Body)
		}
	}
}

func TestTakenPortSaysWhatToDo(t *testing.T) {
	first, err := listen(0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = first.Close() })
	if _, err := listen(first.Addr().(*net.TCPAddr).Port); err == nil || !strings.Contains(err.Error(), "-port 0") {
		t.Fatalf("got %v", err)
	}
}

func TestSiteIsStaleWhenMissingOrOlderThanASource(t *testing.T) {
	project := t.TempDir()
	source := filepath.Join(project, "core", "seek", "run.go")
	write(t, source, "")
	if !stale(project) {
		t.Error("a missing site is fresh")
	}
	write(t, filepath.Join(project, site, "index.html"), "")
	if stale(project) {
		t.Error("a new site is stale")
	}
	if err := os.Chtimes(source, time.Time{}, time.Now().Add(time.Hour)); err != nil {
		t.Fatal(err)
	}
	if !stale(project) {
		t.Error("a changed source went unnoticed")
	}
}
