# Errata for the unit tests of push notifications.

- id: rest/unit/RSH1b4/remove-nonexistent-succeeds-1
  hash: '17d386f54576'
  clause: RSH1b4
  reason: The test checks nothing, and would pass if no request were sent.
  edits:
    - after: 'deviceRegistrations.remove('
      insert: |

        ASSERT mock_http.captured_requests.length == 1
        ASSERT mock_http.captured_requests[0].method == "DELETE"

- id: rest/unit/RSH1b5/remove-where-no-match-succeeds-2
  hash: '972e891cf707'
  clause: RSH1b5
  reason: The test checks nothing, and would pass if no request were sent.
  edits:
    - after: 'deviceRegistrations.removeWhere('
      insert: |

        ASSERT mock_http.captured_requests.length == 1
        ASSERT mock_http.captured_requests[0].method == "DELETE"

- id: rest/unit/RSH1c4/remove-nonexistent-succeeds-2
  hash: '74877f680240'
  clause: RSH1c4
  reason: The test checks nothing, and would pass if no request were sent.
  edits:
    - after: 'channelSubscriptions.remove('
      insert: |

        ASSERT mock_http.captured_requests.length == 1
        ASSERT mock_http.captured_requests[0].method == "DELETE"

- id: rest/unit/RSH1c5/remove-where-no-match-succeeds-2
  hash: '85b960579cf1'
  clause: RSH1c5
  reason: The test checks nothing, and would pass if no request were sent.
  edits:
    - after: 'channelSubscriptions.removeWhere('
      insert: |

        ASSERT mock_http.captured_requests.length == 1
        ASSERT mock_http.captured_requests[0].method == "DELETE"

- id: rest/unit/RSH7b1/subscribe-client-no-clientid-fails-0
  hash: 'a38ea44afbc5'
  clause: RSH7b1
  reason: >-
    The call must fail, and no clause gives the words of the error. The test now checks that it
    fails before anything is sent.
  edits:
    - {
        find: 'error.message CONTAINS "clientId"',
        replace: 'mock_http.captured_requests.length == 0',
      }

- id: rest/unit/RSH7d1/unsubscribe-client-no-clientid-fails-0
  hash: 'd1cea82e9057'
  clause: RSH7d1
  reason: >-
    The call must fail, and no clause gives the words of the error. The test now checks that it
    fails before anything is sent.
  edits:
    - {
        find: 'error.message CONTAINS "clientId"',
        replace: 'mock_http.captured_requests.length == 0',
      }

- id: rest/unit/RSH1a/rejects-empty-recipient-3
  hash: '0f2658e5443e'
  clause: RSH1a
  reason: >-
    The call must be rejected at once, and no clause gives the error a code. The test now wants an
    error that says something.
  edits:
    - { find: 'error.code == 40000', replace: 'error.message IS NOT empty' }

- id: rest/unit/RSH1a/rejects-empty-data-4
  hash: '780645d8e181'
  clause: RSH1a
  reason: >-
    The call must be rejected at once, and no clause gives the error a code. The test now wants an
    error that says something.
  edits:
    - { find: 'error.code == 40000', replace: 'error.message IS NOT empty' }

- id: rest/unit/RSH1a/rejects-null-recipient-5
  hash: '6da0751a248c'
  clause: RSH1a
  reason: >-
    The call must be rejected at once, and no clause gives the error a code. The test now wants an
    error that says something.
  edits:
    - { find: 'error.code == 40000', replace: 'error.message IS NOT empty' }
