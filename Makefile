VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
BUILD = CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.release=$(VERSION)"
TARGETS = linux_amd64 linux_arm64 darwin_amd64 darwin_arm64 windows_amd64 windows_arm64

LINT_VERSION = v2.15.0
LINT = bin/lint-$(LINT_VERSION)/golangci-lint
FUZZTIME ?= 1m

.PHONY: build site test race lint fuzz bench dist clean

build:
	$(BUILD) -o bin/ ./cmd/madness

site: build
	bin/madness

test:
	go test -timeout 30m ./...

race:
	go test -race -timeout 60m ./...

lint: $(LINT)
	$(LINT) run

# It is kept out of go.mod, whose dependencies are the program's own.
$(LINT):
	GOBIN=$(CURDIR)/$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

fuzz:
	@for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			echo $$package $$target; \
			go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) $$package || exit 1; \
		done; \
	done

bench: build
	go run ./blog/internal/tools/compare bin/madness
	go test -run '^$$' -bench . ./...

dist:
	rm -rf dist
	for target in $(TARGETS); do \
		GOOS=$${target%_*} GOARCH=$${target#*_} $(BUILD) -o dist/$$target/ ./cmd/madness || exit 1; \
	done
	go run ./blog/internal/tools/pack $(VERSION) $(TARGETS)

clean:
	rm -rf bin dist public
