import { LiveCounter, LiveMap, LiveObjects } from 'ably/liveobjects';
import { expect, test } from 'vitest';
import { until, useSandbox } from './support.js';

const { newApp } = useSandbox();

async function rootOf(app: any, useBinaryProtocol: boolean) {
  const client = app.realtime({ useBinaryProtocol, plugins: { LiveObjects } });
  return client.channels.get('a', { modes: ['OBJECT_SUBSCRIBE', 'OBJECT_PUBLISH'] }).object.get();
}

test.each([true, false])(
  'operations, a sync and REST agree (writer binary: %s)',
  async (binary) => {
    const app = await newApp();
    const [writer, follower] = [await rootOf(app, binary), await rootOf(app, !binary)];
    const icon = Buffer.from([1, 2]);
    await writer.set('game', LiveMap.create({ score: LiveCounter.create(5), icon, old: true }));
    await writer.get('game').batch((game: any) => {
      game.get('score').increment(2);
      game.remove('old');
      game.set('tags', ['x']);
    });
    const expected = { game: { score: 7, icon, tags: ['x'] } };
    expect(writer.compact()).toEqual(expected);
    await until(() => expect(follower.compact()).toEqual(expected));
    expect((await rootOf(app, !binary)).compact()).toEqual(expected);
    expect((await app.http('GET /channels/a/object?path=game.score')).body).toBe(7);
  },
);

test('REST operations find their targets by path, and a batch applies whole or not at all', async () => {
  const app = await newApp();
  const publish = async (body: unknown) => (await app.http('POST /channels/a/object', body)).body;
  await publish([
    { path: 'votes', mapCreate: {} },
    { path: 'votes.up', counterCreate: { count: 1 } },
    { path: 'votes.v1\\.0', counterCreate: {} },
  ]);
  const bump = { id: 'once', path: 'votes.*', counterInc: { number: 10 } };
  expect((await publish(bump)).objectIds).toHaveLength(2);
  await publish(bump);

  const set = { objectId: 'root', mapSet: { key: 'lost', value: { number: 1 } } };
  const counterInc = { number: 1 };
  for (const [bad, code] of [
    [{ objectId: 'root', counterInc }, 92000],
    [{ objectId: 'counter:none@1', counterInc }, 92004],
    [{ path: 'none', counterInc }, 92005],
    [{ counterInc }, 92006],
    [{ path: 'votes', counterInc }, 92007],
    [{ objectId: 'map:x@1', mapCreateWithObjectId: { initialValue: '{}', nonce: 'n' } }, 92000],
  ] as const) {
    expect((await publish([set, bad])).error.code).toBe(code);
  }
  expect((await app.http('GET /channels/a/object')).body).toEqual({
    votes: { up: 11, 'v1.0': 10 },
  });
});

test('a sync of many objects comes in pages that the SDK joins', async () => {
  const app = await newApp();
  const counters = Array.from({ length: 150 }, (_, n) => ({
    path: `c${n}`,
    counterCreate: { count: n },
  }));
  await app.http('POST /channels/a/object', counters);
  const root = await rootOf(app, true);
  expect([root.size(), root.get('c149').value()]).toEqual([150, 149]);
});
