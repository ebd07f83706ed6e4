- id: polyschema
  name: Validate files against their schemas
  description: Validates the changed files by polyschema.config.json, their own $schema, or the flags in args.
  entry: polyschema validate --skip-unknown
  language: node
  types_or: [json, yaml, toml]
  require_serial: true

- id: polyschema-project
  name: Validate the project against its schemas
  description: Validates all that polyschema.config.json lists, so that a changed schema is tried on unchanged files.
  entry: polyschema validate
  language: node
  pass_filenames: false
  always_run: true

- id: polyschema-check
  name: Check JSON Schemas
  description: Checks the changed schemas against their meta-schemas, and warns of the usual mistakes.
  entry: polyschema check
  language: node
  files: '\.schema\.(json|ya?ml)$'
  require_serial: true
