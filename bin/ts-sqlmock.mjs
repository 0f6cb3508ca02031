#!/usr/bin/env node
// Package managers link a command before the build has run, so this file is not built.
import '../dist/bin.mjs'
