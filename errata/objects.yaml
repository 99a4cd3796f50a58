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

- id: objects/unit/RTO23/get-returns-path-object-0
  hash: 'a4d9ca9722cd'
  clause: RTPO2a, RTPO4c
  reason: >-
    The list of segments is internal, and in the IDL its name is that of a method. The test now reads
    the empty path through that method.
  edits:
    - { find: '.path == []', replace: '.path() == ""' }

- id: objects/unit/RTO23e/get-reattaches-detached-0
  hash: '7ca274f23c51'
  clause: RTPO2a, RTPO4c
  reason: >-
    The list of segments is internal, and in the IDL its name is that of a method. The test now reads
    the empty path through that method.
  edits:
    - { find: '.path == []', replace: '.path() == ""' }

- id: objects/unit/RTO23c/get-waits-for-synced-0
  hash: '649ffa2b8e7f'
  clause: RTPO2a, RTPO4c
  reason: >-
    The list of segments is internal, and in the IDL its name is that of a method. The test now reads
    the empty path through that method.
  edits:
    - { find: '.path == []', replace: '.path() == ""' }

- id: objects/unit/RTO23/get-implicit-attach-0
  hash: '6b01c9655ea0'
  clause: RTPO2a, RTPO4c
  reason: >-
    The list of segments is internal, and in the IDL its name is that of a method. The test now reads
    the empty path through that method.
  edits:
    - { find: '.path == []', replace: '.path() == ""' }

- id: objects/unit/RTO23d/get-resolves-immediately-synced-0
  hash: '28d6db716d16'
  clause: RTPO2a, RTPO4c
  reason: >-
    The list of segments is internal, and in the IDL its name is that of a method. The test now reads
    the empty path through that method.
  edits:
    - { find: '.path == []', replace: '.path() == ""' }
