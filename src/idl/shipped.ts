import { Api } from './api.js';
import { combine } from './combine.js';
import type { Model } from './model.js';
import { SNAPSHOT, SUPPLEMENT } from './shipped.generated.js';

let shipped: Api | undefined;

/** The API that these features specs declare. The snapshot stands in for any type that they lack. */
export function apiFrom(documents: readonly Model[]): Api {
  return new Api(combine(JSON.parse(SNAPSHOT), documents, JSON.parse(SUPPLEMENT)));
}

/** The API for specs that stand outside a spec repository. */
export function shippedApi(): Api {
  return (shipped ??= apiFrom([]));
}
