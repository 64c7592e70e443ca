#!/usr/bin/env node
// Package managers link a command only if its file exists at install time, which in the workspace is before a build.
import process from 'node:process';
import { main } from '../dist/main.js';

void main(process.argv.slice(2));
