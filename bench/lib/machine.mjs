import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';

const PACKAGES = [
  'polyschema',
  'ajv',
  'ata-validator',
  'typebox',
  '@hyperjump/json-schema',
  'fastify',
  'json-schema-to-typescript',
  'typescript',
];

function versionOf(name) {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;
}

export function describeMachine() {
  return {
    node: process.versions.bun ? `${process.version}, as Bun ${process.versions.bun} reports it` : process.version,
    platform: `${process.platform} ${process.arch}`,
    processor: cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: cpus().length,
    packages: Object.fromEntries(PACKAGES.map((name) => [name, versionOf(name)])),
  };
}
