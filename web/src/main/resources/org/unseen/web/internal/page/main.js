import {restore} from './choices.js';
import {setLimit, status} from './data.js';
import {byId} from './dom.js';
import './reading.js';
import {ask} from './server.js';

byId('quit').onclick = async () => {
  // It may have been stopped already.
  await ask('POST', 'quit').catch(() => {});
  document.querySelector('main').remove();
  byId('quit').remove();
  byId('stopped').hidden = false;
};

ask('GET', 'start').then(
  start => {
    setLimit(start.limit);
    restore(start);
  },
  error => status.fail(error.message));
