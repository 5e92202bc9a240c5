name: Release

on:
  push:
    tags: ["v*"]
  # A run by hand builds and tests, and releases nothing.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: scripts/package win-x64 osx-arm64 linux-x64 linux-arm64
      - run: scripts/try-archive
      - name: Note what Linux finds
        run: >
          artifacts/unpacked/linux-x64/kanwu check --exit-zero --mode thorough --format short
          samples/essay.zh-Hant.txt samples/essay.zh-Hans.txt -o artifacts/release/findings.txt
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: artifacts/release
          compression-level: 0

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: windows-latest, archive: kanwu-win-x64.zip }
          - { runner: macos-latest, archive: kanwu-osx-arm64.tar.gz }
          - { runner: ubuntu-24.04-arm, archive: kanwu-linux-arm64.tar.gz }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: artifacts/release
      - name: The archive finds what Linux finds
        env:
          ARCHIVE: artifacts/release/${{ matrix.archive }}
        run: |
          mkdir "artifacts/my programs"
          case $ARCHIVE in
            *.zip) unzip -q "$ARCHIVE" -d "artifacts/my programs" ;;
            *) tar -xzf "$ARCHIVE" -C "artifacts/my programs" ;;
          esac
          "artifacts/my programs/kanwu" check --exit-zero --mode thorough --format short \
            samples/essay.zh-Hant.txt samples/essay.zh-Hans.txt -o artifacts/findings.txt
          test -s artifacts/findings.txt
          diff artifacts/release/findings.txt artifacts/findings.txt
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test tests/Kanwu.Cli.Tests
      - run: dotnet test tests/Kanwu.Documents.Tests

  release:
    needs: test
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - name: Attach the archives to a draft
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes kanwu-* SHA256SUMS
