import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import localize from 'ajv-i18n';
import { forEachOrder, order } from '../common.mjs';

const ajv = addFormats(new Ajv({ allErrors: true, messages: false }));
for (const language of ['de', 'ru', 'ja']) {
  await forEachOrder((data) => {
    if (!ajv.validate(order(), data)) localize[language](ajv.errors);
    return ajv.errorsText();
  });
}
