import { unsupported } from '../exceptions';
import { uriResolver } from '../schemas/uri';
import type { InstanceOptions, Logger, Options } from '../types';

/** Options of Ajv 6 that Ajv 8 reports and ignores. */
const REMOVED = [
  ...['errorDataPath', 'format', 'nullable', 'jsonPointers', 'extendRefs', 'missingRefs', 'processCode', 'sourceCode'],
  ...['strictDefaults', 'strictKeywords', 'uniqueItems', 'unknownFormats', 'cache', 'serialize', 'ajvErrors'],
];

const SILENT: Logger = { log() {}, warn() {}, error() {} };

export function withDefaults(options: Options): InstanceOptions {
  if ('jtd' in options && options.jtd) throw unsupported('JSON Type Definition', 'Use JSON Schema.');
  if (options.jsPropertySyntax) throw unsupported('The option jsPropertySyntax', 'Paths in errors are JSON Pointers.');
  if (options.code?.process) throw unsupported('The option code.process', 'There is no source text to process.');
  const { strict, code } = options;
  return {
    ...options,
    strictSchema: options.strictSchema ?? strict ?? true,
    strictNumbers: options.strictNumbers ?? strict ?? true,
    strictTypes: options.strictTypes ?? strict ?? 'log',
    strictTuples: options.strictTuples ?? strict ?? 'log',
    strictRequired: options.strictRequired ?? strict ?? false,
    code: { ...code, optimize: Number(code?.optimize ?? 1) },
    loopRequired: options.loopRequired ?? 200,
    loopEnum: options.loopEnum ?? 200,
    meta: options.meta ?? true,
    messages: options.messages ?? true,
    inlineRefs: options.inlineRefs ?? true,
    schemaId: options.schemaId ?? '$id',
    addUsedSchema: options.addUsedSchema ?? true,
    validateSchema: options.validateSchema ?? true,
    validateFormats: options.validateFormats ?? true,
    unicodeRegExp: options.unicodeRegExp ?? true,
    int32range: options.int32range ?? true,
    uriResolver: options.uriResolver ?? uriResolver,
  };
}

/** Checking a schema must not change it, and needs no formats. */
export function forMetaSchemas(options: InstanceOptions): InstanceOptions {
  return { ...options, removeAdditional: false, useDefaults: false, coerceTypes: false, validateFormats: false };
}

export function loggerOf({ logger = console }: Options): Logger {
  if (logger === false) return SILENT;
  if ([logger.log, logger.warn, logger.error].every(Boolean)) return logger;
  throw new Error('logger must implement log, warn and error methods');
}

export function reportRemovedOptions(options: Options, logger: Logger): void {
  for (const name of REMOVED) if (name in options) logger.error(`NOT SUPPORTED: option ${name}. Ajv 8 has none.`);
}
