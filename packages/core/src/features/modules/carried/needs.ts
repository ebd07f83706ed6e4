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
const FUNCTIONS = ['call', 'transform'] as const;

/** A module with none of the needs gets the function of that name in `fallbacks.ts`, or else one that does nothing. */
export const ONLY_FOR: Record<string, readonly Need[]> = {
  // The whole pass.
  ErrorPass: ['whole pass'],
  'ErrorPass.explainChoice': CHOICES,
  'ErrorPass.checkFocus': CHOICES,
  'ErrorPass.checkOtherApplicator': ['other applicators'],
  'ErrorPass.exploreApplied': ['other applicators', 'parts one by one'],
  'ErrorPass.explainName': ['memberNames'],
  'ErrorPass.addNearestItem': ['contains'],
  'ErrorPass.isOutOfTime': ['junctions'],
  isRepeat: ['junctions'],
  nextVisit: FUNCTIONS,
  resume: FUNCTIONS,
  enterPart: FUNCTIONS,
  unknownKeys: ['unevaluated'],
  coverageBeside: ['unevaluated'],
  possibleSteps: ['unevaluated', 'conditional', 'normalizing'],
  faultAt: ['whole pass'],
  showing: ['whole pass'],

  // The compact pass.
  allSitesOf: ['all', 'reference'],
  isOutside: ['all', 'reference'],
  explainCompactChoice: CHOICES,
  choiceMessage: CHOICES,
  isHidden: ['secrets'],
  rewordCompactly: ['messages'],

  // Ranking and merging.
  discriminatedBranches: ['discriminator'],
  worthReporting: ['whole pass', 'duplicates'],
  keyOf: ['whole pass', 'many errors'],
  subschemasBehind: ['whole pass', 'several choices'],
  areCallsApart: ['call'],
  isSameJson: ['compared constants', 'call'],
  withoutConsequences: [...CHOICES, ...CONDITIONS],
  isUnderStrayCondition: ['conditional'],
  isStrayMatch: ['several-matched'],
  repeatsMessages: ['message'],
  withoutRepeatedMessages: ['message'],

  // Words.
  'IssueWriter.amend': [...CHOICES, ...CONDITIONS, 'not', 'remark', 'message', 'messages', 'exact numbers'],
  'IssueWriter.keywordMessage': ['call'],
  'IssueWriter.withRemark': ['remark'],
  'IssueWriter.reword': ['messages', 'message'],
  'Site.schema': ['message functions'],
  withConditions: [...CHOICES, ...CONDITIONS, 'not'],
  withCondition: CONDITIONS,
  ownTraits: ['not'],
  isUnconditioned: [...CONDITIONS, 'message'],
  schemaMessageFor: ['message'],
  textOf: ['message'],
  phrasesOf: ['messages'],
  Secrets: ['secrets'],
  hides: ['secrets'],
  asJson: ['exact numbers'],
  ownCopy: ['compared constants', 'call', 'long lists'],

  // Normalising. Without rules no container is known to be straight, so the general walk takes them all.
  'Normalization.findStraightTypes': [],
  Branching: [...CHOICES, ...CONDITIONS],
  'ErrorPass.rankBranches': CHOICES,
  visitUnevaluated: ['unevaluated'],
  Stripper: ['mode'],
  markedPlaces: ['mode'],
  readNumber: ['exact numbers'],
  shapeInLooks: FUNCTIONS,
  showChanges: FUNCTIONS,
  Past: ['transform'],
  applyTransform: ['transform'],
  isFor: ['transform'],
};
