# Errata for the unit tests of a realtime client's authentication.

- id: realtime/unit/RTN2e/token-before-websocket-0
  hash: 'e564f30cbbea'
  clause: RTN2e
  reason: >-
    The callback and the connection attempt can fall in the same millisecond, and the test wants one
    strictly before the other. The callback now takes a moment.
  edits:
    - { after: 'callback_invoked_time = current', insert: 'WAIT(10)' }

- id: realtime/unit/RTC8a1/successful-reauth-update-event-0
  hash: 'dfa535264050'
  clause: 'service: a connection keeps its id when it is reauthorised'
  reason: The mock answers AUTH with another connection id. RTN24 replaces the connection's details, and the id is not among them.
  edits:
    - { find: 'connection-id-2', all: true, replace: 'connection-id-1' }

- id: realtime/unit/RTN14b/token-error-with-renewal-0
  hash: '2537ffdf7674'
  clause: RSA4
  reason: A client with only a key uses Basic auth, so it never has the token that the test expects it to renew.
  edits:
    - { before: 'autoConnect: false', insert: 'useTokenAuth: true,' }

- id: realtime/unit/RTN15c5/token-error-during-resume-0
  hash: '330da826a233'
  clause: RSA4
  reason: A client with only a key uses Basic auth, so it never has the token that the test expects it to renew.
  edits:
    - { before: 'autoConnect: false', insert: 'useTokenAuth: true,' }

- id: realtime/unit/RTN15h1/token-error-no-renew-0
  hash: '53538e552b54'
  clause: RSA4a2
  reason: >-
    With no means to renew its token, an SDK reports error 40171 and not the service's code. No clause
    says which of the two statuses of an authentication failure goes with it.
  edits:
    - { find: 'code == 40142', replace: 'code == 40171' }
    - { find: 'statusCode == 401', replace: 'statusCode IN [401, 403]' }

- id: realtime/unit/RTN15h2/token-error-renew-success-0
  hash: 'c1307ded207b'
  clause: RSA4
  reason: A client with only a key uses Basic auth, so it never has the token that the test expects it to renew.
  edits:
    - { before: 'autoConnect: false', insert: 'useTokenAuth: true,' }

- id: realtime/unit/RTN15h2/token-error-renew-fails-1
  hash: 'eb2d94adb87a'
  clause: RSA4, RSA10e
  reason: >-
    A client with only a key uses Basic auth, so it never asks for the token that the mock would
    refuse. It now starts with a token, and has the key to renew it.
  edits:
    - { after: 'key: "appId.keyId', insert: 'token: "initial-token",' }
