"""Whose turn it is: the protocol's requests, the loop that `settle` runs, and the connections."""

import asyncio
import base64
import importlib
import itertools
import math
import random
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import api, environment, measure
from .callbacks import tap_log
from .crashes import crash_in
from .handshake import initialize
from .loop import VirtualLoop
from .network import Link
from .peer import Message, Peer
from .values import Code, Fault

if TYPE_CHECKING:
    from .bridge import Bridge


class Server:
    bridge: "Bridge"

    def __init__(self) -> None:
        self.peer = Peer()
        self.ids = itertools.count(1)
        self.links: dict[int, Link] = {}
        self.loop = VirtualLoop(0)
        # The `settle` or `end` that is being served, and how many other requests are.
        self.turn: Message = {}
        self.depth = 0
        # The spec may be waiting for what was just sent, and must go on before the SDK does.
        self.paused = False
        environment.install(self, lambda: self.loop)

    def run(self) -> None:
        while True:
            self.await_turn()
            while not (self.paused or self.ending) and self.loop.step():
                pass
            if self.ending:
                self.loop.finish()
                self.links.clear()
                self.peer.send(id=self.turn["id"], result=None)
            else:
                self.end_settle(self.loop.next_timer())

    @property
    def ending(self) -> bool:
        return self.turn.get("method") == "end"

    def await_turn(self) -> None:
        self.turn = {}
        self.turn = self.serve_until(lambda message: message.get("method") in ("settle", "end"))
        self.paused = False

    def end_settle(self, next_timer: int | None) -> None:
        for error in self.loop.errors():
            # In a task of the SDK's own, which no caller awaits.
            if isinstance(error, Fault):
                self.notify("crashed", message=str(error))
            elif crash := crash_in(error):
                self.notify("crashed", message=f"the SDK crashed in a task of its own: {crash}")
        self.peer.send(
            id=self.turn["id"], result={"idle": not self.paused, "nextTimer": next_timer}
        )

    def serve_until(self, wanted: Callable[[Message], bool]) -> Message:
        while not wanted(message := self.peer.read()):
            method, params = message["method"], message["params"]
            if "id" not in message:
                self.notified(method, params)
                continue
            self.depth += 1
            self.peer.send(id=message["id"], **self.answer(method, params))
            self.depth -= 1
        return message

    def answer(self, method: str, params: Message) -> Message:
        if method == "initialize":
            return initialize(params)
        if method == "coverage":
            return {"result": measure.take()}
        if method == "begin":
            random.seed(params["seed"])
            self.loop = VirtualLoop(params["now"])
            self.bridge = importlib.import_module(".bridge", __package__).Bridge(self)
            tap_log(self.notify if params.get("log") else None)
            return {"result": None}
        return self.bridge.answer(method, params)

    def notified(self, method: str, params: Message) -> None:
        if method == "advance":
            self.loop.now = params["now"]
        elif method == "api":
            api.load(params["types"])
        elif method == "finish":
            self.bridge.finish(params)
        elif link := self.links.get(params["connection"]):
            detail = params.get("reason") or base64.b64decode(params.get("base64", ""))
            link.receive(params["event"], detail)

    def notify(self, method: str, **params: Any) -> None:
        if not self.ending:
            self.paused |= method in ("finish", "crashed")
            self.peer.notify(method, **params)

    def invoke(self, function: int, args: list[Any]) -> Message:
        if self.ending:
            return {"result": None}
        self.paused = True
        params = {"function": function, "args": args}
        self.peer.send(id=next(self.ids), method="invoke", params=params)
        return self.serve_until(lambda message: "method" not in message)

    def dial(self, link: Link, host: str, port: int, tls: bool) -> int:
        number = next(self.ids)
        self.links[number] = link
        self.notify("dial", connection=number, host=host, port=port, tls=tls)
        return number

    def write(self, number: int, data: bytes) -> None:
        self.notify("write", connection=number, base64=base64.b64encode(data).decode())

    def close(self, number: int) -> None:
        if self.links.pop(number, None):
            self.notify("close", connection=number)

    def block(self, done: Callable[[], bool], timeout: float | None) -> None:
        """The runner goes on carrying bytes and moving the clock, but no other task runs."""
        if self.depth:
            raise Fault(Code.FAILED, "the SDK blocked on the network inside a call from the spec")
        deadline = None if timeout is None else math.ceil(self.loop.now + timeout * 1000)
        while not (self.ending or done()) and (deadline is None or self.loop.now < deadline):
            self.end_settle(deadline)
            self.await_turn()
        if self.ending:
            raise asyncio.CancelledError
