import Conf from 'conf';
import { forEachOrder, order } from '../common.mjs';

const { properties, definitions } = order();
let count = 0;
await forEachOrder((data) => {
  const settings = new Conf({
    cwd: 'settings',
    configName: `${count++}`,
    schema: properties,
    rootSchema: { definitions },
  });
  settings.set(data);
  return settings.store;
});
