#!/bin/sh
# Finder runs a program through Terminal, where a bare kanwu would only print its help.
exec "$(dirname "$0")/kanwu" open
