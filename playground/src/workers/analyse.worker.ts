import { analyse } from '../analysis/analyse';
import { answerWith } from './protocol';

answerWith(analyse);
