import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskSecrets } from '../../src/results/mask.js';

const SECRET = 'Zm9yLXRlc3RzLW9ubHk_0123456789-abcdefghijklm';

test.each([
  [`key is "app123.key456:${SECRET}"`, 'key is "app123.key456:***"'],
  [`/?key=app123.key456%3A${SECRET}&v=2`, '/?key=***&v=2'],
  ['/?access_token=short&format=json', '/?access_token=***&format=json'],
  [`got app123.${SECRET}`, 'got app123.***'],
  ['jwt eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.c2ln end', 'jwt eyJ*** end'],
  ['Authorization: Basic YTpi', 'Authorization: Basic ***'],
  ['{"authorization":"Bearer abc"}', '{"authorization":"Bearer ***"}'],
  [`header is "Bearer ${SECRET}"`, 'header is "Bearer ***"'],
  ['{"token":"t1","mac":"m1","ttl":5}', '{"token":"***","mac":"***","ttl":5}'],
  [String.raw`body "{\"accessToken\":\"t1\"}"`, String.raw`body "{\"accessToken\":\"***\"}"`],
])('masks %s', (text, masked) => {
  expect(maskSecrets(text)).toBe(masked);
});

test.each([
  'GET sandbox.realtime.ably-nonprod.net:443/channels/lobby:1/messages?limit=5',
  'Basic authentication needs TLS',
  '{"key":"score","keyName":"app123.key456"}',
])('leaves %s', (text) => {
  expect(maskSecrets(text)).toBe(text);
});

test("a key's secret is hidden whatever stands around it", () => {
  const property = fc.property(fc.string(), fc.string(), (before, after) => {
    expect(maskSecrets(`${before} app123.key456:${SECRET} ${after}`)).not.toContain(SECRET);
  });
  fc.assert(property, { seed: 1 });
});
