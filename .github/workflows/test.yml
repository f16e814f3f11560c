name: test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# Each system runs the README's command with the oldest Go that go.mod allows, and with the newest.
# Where CI is set, a test fails if tmux is missing, so the Unix systems install it.
jobs:
  hosted:
    name: ${{ matrix.os }}, Go ${{ matrix.go }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        go: ['1.25.0', stable]
    env:
      GOTOOLCHAIN: local
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ matrix.go }}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y tmux
      - if: runner.os == 'macOS'
        run: brew install tmux
      - run: go test ./...

  # GitHub has no FreeBSD runner, so this one is a virtual machine.
  freebsd:
    name: FreeBSD, Go ${{ matrix.go }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        go: ['1.25.0', stable]
    steps:
      - uses: actions/checkout@v5
      # This only turns "stable" into a number. FreeBSD's own go then fetches that version.
      - id: go
        uses: actions/setup-go@v6
        with:
          go-version: ${{ matrix.go }}
          cache: false
      - uses: vmactions/freebsd-vm@v1
        env:
          GOTOOLCHAIN: go${{ steps.go.outputs.go-version }}
        with:
          envs: GOTOOLCHAIN
          usesh: true
          copyback: false
          prepare: pkg install -y go tmux
          run: go test ./...

  # The checks in real terminals expect the versions of Debian 12.
  everything:
    name: .ci/run
    runs-on: ubuntu-latest
    container:
      image: golang:1.26-bookworm
      options: --init
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      # The checkout belongs to another user than the container's, and go build asks git about it.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
