// Which parts of the engine's code a standalone module can do without.

import type { KindName } from '../../../kernel/plan/planned-steps';
import type { IssueCode } from '../../../kernel/values/issue';

/** Something that a module's schemas have: a kind of step, an error whose words are not written in, or one of these. */
export type Need =
  | KindName
  | IssueCode
  /** A subschema is reached in several ways and has references, so work can repeat itself. */
  | 'junctions'
  /** Two faults may say the same, beyond a wrong type and a wrong constant in one subschema. */
  | 'duplicates'
  /** The compact pass does not serve all its calls. */
  | 'whole pass'
  | 'several choices'
  /** So many errors are allowed that each cannot be compared with each. */
  | 'many errors'
  | 'secrets'
  | 'mode'
  | 'normalizing'
  /** A list of constants is too long to be copied for each error. */
  | 'long lists'
  /** Some object or array has no one loop that finds its failing parts. */
  | 'parts one by one'
  | 'exact numbers'
  /** A constant is an array, an object or a wide number. */
  | 'compared constants'
  /** The validator has the option `messages`. */
  | 'messages'
  | 'message functions'
  /** A message may say what a subschema demands. */
  | 'descriptions'
  /** A step applies subschemas in another way than by key, as a choice or unconditionally. */
  | 'other applicators';

/** A table keeps the entries whose keys are among the needs. A class keeps the methods that some code names. */
export const TABLES = ['ABOUT_SUBSCHEMAS', 'APPLICATORS', 'ASSERTIONS', 'COVERS', 'FINDERS', 'SENTENCES', 'TRAITS'];

const CHOICES = ['any', 'one'] as const;
const CONDITIONS = ['conditional', 'dependent'] as const;

/** A module with none of the needs gets the stand-in of a function, or else one that does nothing. */
export const ONLY_FOR: Record<string, readonly Need[]> = {
  'ErrorPass.explainChoice': CHOICES,
  'ErrorPass.checkFocus': CHOICES,
  explainCompactChoice: CHOICES,
  choiceMessage: CHOICES,
  withConditions: [...CHOICES, ...CONDITIONS, 'not'],
  'ErrorPass.checkOtherApplicator': ['other applicators'],
  'ErrorPass.exploreApplied': ['other applicators', 'parts one by one'],
  'ErrorPass.explainName': ['memberNames'],
  'ErrorPass.addNearestItem': ['contains'],
  'ErrorPass.isOutOfTime': ['junctions'],
  isRepeat: ['junctions'],
  resume: ['call', 'transform'],
  enterPart: ['call', 'transform'],
  unknownKeys: ['unevaluated'],
  possibleSteps: ['unevaluated', 'conditional', 'normalizing'],
  discriminatedBranches: ['discriminator'],

  allSitesOf: ['all', 'reference'],
  isOutside: ['all', 'reference'],
  worthReporting: ['whole pass', 'duplicates'],
  showing: ['whole pass'],
  subschemasBehind: ['whole pass', 'several choices'],
  areCallsApart: ['call'],
  isSameJson: ['compared constants', 'call'],
  isUnconditioned: [...CONDITIONS, 'message'],
  keyOf: ['whole pass', 'many errors'],
  withoutConsequences: [...CHOICES, ...CONDITIONS],
  isUnderStrayCondition: ['conditional'],
  isStrayMatch: ['several-matched'],
  repeatsMessages: ['message'],
  withoutRepeatedMessages: ['message'],
  schemaMessageFor: ['message'],
  textOf: ['message'],

  Secrets: ['secrets'],
  isHidden: ['secrets'],
  hides: ['secrets'],
  rewordCompactly: ['messages'],
  asJson: ['exact numbers'],
  ownCopy: ['compared constants', 'call', 'long lists'],
  phrasesOf: ['messages'],
  'IssueWriter.keywordMessage': ['call'],
  'IssueWriter.withRemark': ['remark'],
  'IssueWriter.reword': ['messages', 'message'],
  'IssueWriter.amend': [...CHOICES, ...CONDITIONS, 'not', 'remark', 'message', 'messages', 'exact numbers'],
  ownTraits: ['not'],
  withCondition: CONDITIONS,
  'Site.schema': ['message functions'],

  // Without rules, the general walk takes every container.
  'Normalization.findStraightTypes': [],
  ErrorPass: ['whole pass'],
  Stripper: ['mode'],
  markedPlaces: ['mode'],
  readNumber: ['exact numbers'],
  Branching: [...CHOICES, ...CONDITIONS],
  'ErrorPass.rankBranches': CHOICES,
  shapeInLooks: ['call', 'transform'],
  showChanges: ['call', 'transform'],
  Past: ['transform'],
  applyTransform: ['transform'],
  isFor: ['transform'],
  visitUnevaluated: ['unevaluated'],
  coverageBeside: ['unevaluated'],
};
