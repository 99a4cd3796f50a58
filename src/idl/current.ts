// A thread runs one test at a time, so code far from the runner can ask for that test's API here.
import type { Api } from './api.js';
import { shippedApi } from './shipped.js';

let current: Api | undefined;

export function useApi(api: Api): void {
  current = api;
}

export function currentApi(): Api {
  return current ?? shippedApi();
}
