import {
  causeOf,
  fetchText,
  type TextRequest,
  type TextResponse,
} from '../../../mocks/platform/http-client.js';
import { type Platform, sleep } from '../../../mocks/platform/platform.js';

const PAUSES_MS = [250, 500, 1000];

/** Tries a request four times while the service is in trouble, and then throws the last cause. */
export async function fetchWithRetries(
  platform: Platform,
  request: TextRequest,
): Promise<TextResponse> {
  for (let attempt = 0; ; attempt++) {
    const outcome = await fetchText(platform, request).catch(causeOf);
    const answered = typeof outcome !== 'string';
    if (answered && outcome.status < 500 && outcome.status !== 429) return outcome;
    const pause = PAUSES_MS[attempt];
    if (pause === undefined) {
      throw new Error(
        `${answered ? `status ${outcome.status}` : outcome}, after ${attempt + 1} tries`,
      );
    }
    await sleep(platform, pause);
  }
}
