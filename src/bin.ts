#!/usr/bin/env node
import { main } from '@polyschema/cli';

process.exitCode = await main(process.argv.slice(2));
