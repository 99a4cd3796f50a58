# Errata for the unit tests of LiveObjects.

- id: objects/unit/RTLO4b7/subscription-unsubscribe-idempotent-0
  hash: 'c0614fa1aab2'
  clause: RTLO4b7
  reason: Only a comment says that the second call must succeed. That is now a check.
  edits:
    - { find: 'sub.unsubscribe()', nth: 2, replace: 'sub.unsubscribe() SUCCEEDS' }

- id: objects/unit/RTO17-RTO18/sync-event-sequences-0
  hash: '33743d144b59'
  clause: RTL13a
  reason: >-
    After a DETACHED the client attaches again, and the shared mock answers with a sync. The scenario
    sends one of its own as well, which makes two where it expects one.
  edits:
    - find: "DETACHED, channel: \"test\"))\n"
      through: '"sync2:", STANDARD_POOL_OBJECTS))'
      replace: |-
        DETACHED, channel: "test"))
              // The client re-attaches (RTL13a), and the mock answers with ATTACHED and a sync
