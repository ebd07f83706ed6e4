// A dialect for configuration files: draft 7, plus a vocabulary, without regular expressions.
import { createEngine, defineDialect, defineKeyword, defineVocabulary, draft7 } from 'polyschema';

const exclusive = defineKeyword({
  name: 'exclusive',
  appliesTo: 'object',
  valueType: 'strings',
  validate(names, object) {
    const [first, ...others] = names.filter((name) => Object.hasOwn(object, name));
    return others.map((name) => ({
      code: 'exclusive',
      path: [name],
      message: `cannot be set together with "${first}"`,
    }));
  },
});

const config = defineDialect({
  uri: 'https://example.com/dialects/config',
  name: 'config',
  extends: draft7,
  vocabularies: [defineVocabulary({ uri: 'https://example.com/vocabularies/config', keywords: [exclusive] })],
  without: ['pattern', 'patternProperties'],
});

const engine = createEngine({ dialects: [draft7, config] });
const server = engine.compile({ $schema: config.uri, exclusive: ['port', 'socket'] });

const [{ instanceLocation, message }] = server.validate({ port: 80, socket: '/run/app' }).errors;
console.log(instanceLocation, message); // => /socket cannot be set together with "port"

// In plain draft 7 the keyword is unknown, and so only an annotation.
console.log(engine.compile({ exclusive: ['port', 'socket'] }).is({ port: 80, socket: '/run/app' })); // => true
