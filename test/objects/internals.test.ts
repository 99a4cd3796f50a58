import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCases } from '../library/run-cases.js';
import { project, ROOT } from '../support/cli.js';
import { runSnippets } from '../support/spec.js';
import { BUILDERS } from './arena.js';

const COUNTER = `${BUILDERS}
ID = "counter:laps@1"
laps = InternalLiveCounter(objectId: ID)`;

const CASES = {
  'an applied operation gives its update': `${COUNTER}
message = bump(ID, 2, "b")
update = laps.applyOperation(message, source: CHANNEL)
ASSERT update == true AND update != false
ASSERT update IS LiveCounterUpdate
ASSERT update == { update: { amount: 2 }, objectMessage: message }
ASSERT update.objectMessage != bump(ID, 3, "b")
ASSERT laps.data == 2`,

  'a stale operation gives false': `${COUNTER}
laps.siteTimeserials["east"] = "c"
ASSERT laps.canApplyOperation(bump(ID, 2, "d"))
ASSERT laps.applyOperation(bump(ID, 2, "b"), CHANNEL) == false`,

  'a listener gets each update until the tombstone': `${COUNTER}
serials = []
laps.subscribe((update) => serials.append(update.objectMessage.serial))
laps.applyOperation(bump(ID, 2, "b"), CHANNEL)
laps.applyOperation(op("c", { action: OBJECT_DELETE, objectId: ID }), CHANNEL)
laps.applyOperation(bump(ID, 2, "d"), CHANNEL)
ASSERT serials == ["b", "c"]`,

  'an entry stored in a map reaches the SDK': `
board = InternalLiveMap(objectId: "map:board@1")
board.data["kept"] = { data: { number: 4 }, tombstone: false }
board.data["old"] = { tombstone: true, tombstonedAt: 100 }
board.data["recent"] = { tombstone: true, tombstonedAt: 195 }
ASSERT board.entries() == [["kept", 4]]
ASSERT isTombstoned(board.data["old"])
board.gcTombstonedEntries(10, 200)
ASSERT board.data.keys() == ["kept", "recent"]
ASSERT InternalLiveMap.diff(board.data, {}).update == { "kept": "removed" }`,

  'an object that is put in a pool finds the others there': `${COUNTER}
board = InternalLiveMap(objectId: "map:board@1", semantics: LWW)
pool = ObjectsPool()
pool[ID] = laps
pool["map:board@1"] = board
board.addParentReference(pool["root"], "board")
board.applyOperation(put("map:board@1", "laps", { objectId: ID }, "b"), CHANNEL)
ASSERT laps.parentReferences == { "map:board@1": {"laps"} }
ASSERT laps.getFullPaths() == [["board", "laps"]]
ASSERT ObjectsPool().keys() == ["root"]`,

  'a pool holds operations back while it syncs': `${COUNTER}
pool = ObjectsPool()
pool.processAttached(ATTACHED(flags: HAS_OBJECTS | RESUMED))
pool.processObjectMessage(OBJECT(state: [bump(ID, 2, "b")]))
ASSERT RealtimeObject(pool: pool).bufferedObjectOperations == [bump(ID, 2, "b")]
pool.processObjectSync(OBJECT_SYNC(state: [{ object: { objectId: ID, counter: { count: 5 } } }]))
ASSERT pool.syncState == ObjectsSyncState.SYNCED
ASSERT pool[ID].value() == 7`,

  'a blueprint is evaluated with no server': `
made = evaluate(LiveMap.create({ "laps": LiveCounter.create(initialCount: 9) }))
create = made[0].operation.counterCreateWithObjectId
ASSERT made[0].operation.counterCreate == { count: 9 }
ASSERT made[1].operation.mapCreate.entries["laps"].data.objectId == generateObjectId(
  type: "counter", initialValue: create.initialValue, nonce: create.nonce, timestamp: now()
)
evaluate(LiveMap.create(null)) FAILS WITH error
ASSERT error.code == 40003`,
};

runCases({
  ...CASES,
  'a pool refuses what is not a live object': [
    'pool = ObjectsPool()\npool.syncStat = SYNCED\nASSERT pool.keys() == ["root"]',
    'invalid',
    /no member syncStat/,
  ],
});

test('the internals are those of the copy under test', async () => {
  const build = (name) => readFileSync(join(ROOT, 'node_modules/ably/build', name), 'utf8');
  const sdk = project({
    'package.json': JSON.stringify({ name: 'ably', main: 'build/ably-node.js' }),
    'build/ably-node.js': build('ably-node.js'),
    'build/liveobjects.js': build('liveobjects.js').replace('+= op.number', '-= op.number'),
  });
  const results = await runSnippets(CASES, ['--sdk', sdk]);
  expect(Object.keys(CASES).filter((name) => results[name].status === 'failed')).toEqual([
    'an applied operation gives its update',
    'a pool holds operations back while it syncs',
  ]);
});
