// For browsers. The page posts its result, so that no browser needs a driver.
import { conform } from './conformance';

void conform(Worker).then(
  (report) => fetch('/report', { method: 'POST', body: JSON.stringify(report) }),
  (error: unknown) => fetch('/error', { method: 'POST', body: String(error) }),
);
