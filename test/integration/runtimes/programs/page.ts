// For browsers. The page posts its report or its error, so that no browser needs a driver.
import { conform } from './conformance';

void conform(Worker)
  .catch(String)
  .then((outcome) => fetch('/report', { method: 'POST', body: JSON.stringify(outcome) }));
