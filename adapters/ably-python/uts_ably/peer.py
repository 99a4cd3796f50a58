"""JSON-RPC on standard input and output, one message a line."""

import json
import os
import sys
from typing import Any

Message = dict[str, Any]


class Peer:
    def __init__(self) -> None:
        # Whatever the SDK prints goes to standard error, and cannot corrupt the protocol.
        self.output = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)

    def send(self, **message: Any) -> None:
        self.output.write(json.dumps({"jsonrpc": "2.0", **message}).encode() + b"\n")

    def notify(self, method: str, **params: Any) -> None:
        self.send(method=method, params=params)

    def read(self) -> Message:
        self.output.flush()
        line = sys.stdin.buffer.readline()
        if not line:
            os._exit(0)  # From any depth of the SDK's stack, which might catch SystemExit.
        message: Message = json.loads(line)
        return message
