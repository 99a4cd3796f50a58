import { type ErrorInfo, NotModelled, ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type OpenRequest, type Reply, versionOf } from './route.js';

export interface BatchResult {
  successCount: number;
  failureCount: number;
  results: object[];
}

/** Runs one part of a batch for each name, which goes in the result's `field`. Parts fail alone. */
export function runBatch(
  field: string,
  names: string[],
  run: (name: string) => object,
): BatchResult {
  if (names.length === 0 || names.length > LIMITS.batchSize) {
    throw new ServiceError(40000, `a batch needs from 1 to ${LIMITS.batchSize} ${field}s`);
  }
  const results = names.map((name): { error?: ErrorInfo } => {
    try {
      return { [field]: name, ...run(name) };
    } catch (error) {
      if (!(error instanceof ServiceError) || error instanceof NotModelled) throw error;
      return { [field]: name, error: error.info };
    }
  });
  const failureCount = results.filter(({ error }) => error).length;
  return { successCount: results.length - failureCount, failureCount, results };
}

/** Before version 3, the reply is a flat list, and any failure makes it an error. */
export function batchReply(
  request: OpenRequest,
  outcome: BatchResult | BatchResult[],
  status: number,
): Reply {
  if (versionOf(request) >= 3) return { status, body: outcome };
  const batches = [outcome].flat();
  const batchResponse = batches.flatMap(({ results }) => results);
  if (batches.every(({ failureCount }) => failureCount === 0))
    return { status, body: batchResponse };
  const error = new ServiceError(40020, 'a part of the batch failed').info;
  return { status: error.statusCode, body: { error, batchResponse } };
}
