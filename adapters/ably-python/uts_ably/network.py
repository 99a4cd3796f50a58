"""Connections that the runner carries, in the forms that asyncio and httpcore expect."""

import asyncio
import errno
import socket
from collections.abc import Callable
from typing import Any, Protocol

import httpcore

ERRORS: dict[str, Callable[[], OSError]] = {
    "refused": lambda: ConnectionRefusedError(errno.ECONNREFUSED, "Connection refused"),
    "dns": lambda: socket.gaierror(socket.EAI_NONAME, "Name or service not known"),
    "timeout": lambda: TimeoutError(errno.ETIMEDOUT, "Connection timed out"),
    "reset": lambda: ConnectionResetError(errno.ECONNRESET, "Connection reset by peer"),
}


class Carrier(Protocol):
    def dial(self, link: "Link", host: str, port: int, tls: bool) -> int: ...
    def write(self, number: int, data: bytes) -> None: ...
    def close(self, number: int) -> None: ...
    def block(self, done: Callable[[], bool], timeout: float | None) -> None:
        """Stops the whole loop, as a blocking call does, until `done` or the timeout."""


class Link(asyncio.Transport):
    """One connection. It keeps what arrives, unless a protocol is attached to take it."""

    def __init__(self, carrier: Carrier, host: str, port: int, tls: bool) -> None:
        super().__init__()
        self.carrier = carrier
        self.loop = asyncio.get_running_loop()
        self.protocol: asyncio.Protocol | None = None
        self.inbox = bytearray()
        self.error: OSError | None = None
        self.opened = self.ended = self.closed = False
        self.changed = asyncio.Event()
        self.number = carrier.dial(self, host, port, tls)

    def receive(self, kind: str, detail: Any) -> None:
        if self.closed:
            return
        self.opened |= kind == "open"
        self.ended |= kind in ("end", "error")
        if kind == "error":
            self.error = ERRORS[detail]()
        if kind == "data":
            self.inbox += detail
        self.changed.set()
        if self.protocol:
            self.loop.call_soon(self.feed, self.protocol)

    def attach(self, protocol: asyncio.Protocol) -> None:
        self.protocol = protocol
        protocol.connection_made(self)
        self.loop.call_soon(self.feed, protocol)

    def feed(self, protocol: asyncio.Protocol) -> None:
        if self.inbox and not self.closed:
            protocol.data_received(self.take(len(self.inbox)))
        if self.ended and not self.closed and (self.error or not protocol.eof_received()):
            self.close()
            if self.dial_failed():
                self.loop.call_soon(fail_handshake, protocol, self.error)

    def dial_failed(self) -> bool:
        """A mock must read the request before it can refuse it, so this may follow `open`."""
        return self.error is not None and not isinstance(self.error, ConnectionResetError)

    def answered(self) -> bool:
        return self.opened or self.ended

    def readable(self) -> bool:
        return bool(self.inbox) or self.ended

    async def until(self, done: Callable[[], bool], timeout: float | None = None) -> None:
        timer = None if timeout is None else self.loop.call_later(timeout, self.changed.set)
        try:
            while not done() and not (timer and self.loop.time() >= timer.when() - 1e-6):
                self.changed.clear()
                await self.changed.wait()
        finally:
            if timer:
                timer.cancel()

    def take(self, most: int) -> bytes:
        data = bytes(self.inbox[:most])
        del self.inbox[:most]
        return data

    def write(self, data: Any) -> None:
        if not self.closed:
            self.carrier.write(self.number, bytes(data))

    def close(self) -> None:
        if not self.closed:
            self.closed = self.ended = True
            self.changed.set()
            self.carrier.close(self.number)
            if self.protocol:
                self.loop.call_soon(self.protocol.connection_lost, self.error)

    abort = close

    def is_closing(self) -> bool:
        return self.closed

    def can_write_eof(self) -> bool:
        return False

    def set_write_buffer_limits(self, high: int | None = None, low: int | None = None) -> None:
        """Nothing is held back in either direction, so there is no flow to control."""

    def pause_reading(self) -> None: ...
    def resume_reading(self) -> None: ...


def fail_handshake(connection: Any, error: OSError | None) -> None:
    """A failed dial reaches the SDK as the system's error, which websockets would not wrap."""
    connection.protocol.handshake_exc = error


async def create_connection(
    carrier: Carrier, factory: Any, host: str, port: int, ssl: object = None, **_options: Any
) -> tuple[Link, Any]:
    """In place of the loop's own, which is how websockets dials."""
    link = Link(carrier, host, port, bool(ssl))
    try:
        await link.until(link.answered)
        if link.error and not link.opened:
            raise link.error
    except BaseException:
        link.close()
        raise
    protocol = factory()
    link.attach(protocol)
    return link, protocol


class HttpStream(httpcore.AsyncNetworkStream):
    """Dials only at the TLS handshake or the first write: httpcore does not say sooner which."""

    def __init__(self, carrier: Carrier, host: str, port: int, timeout: float | None) -> None:
        self.carrier, self.host, self.port, self.timeout = carrier, host, port, timeout
        self.link: Link | None = None

    async def wait(self, link: Link, done: Callable[[], bool], timeout: float | None) -> None:
        await link.until(done, timeout)

    async def connected(self, tls: bool = False) -> Link:
        if self.link is None:
            link = Link(self.carrier, self.host, self.port, tls)
            try:
                await self.wait(link, link.answered, self.timeout)
            finally:
                late = not link.answered() or isinstance(link.error, TimeoutError)
                if not link.opened:
                    link.close()
            if not link.opened:
                raise (httpcore.ConnectTimeout if late else httpcore.ConnectError)(link.error or "")
            self.link = link
        return self.link

    async def start_tls(self, *_args: Any, **_options: Any) -> "HttpStream":
        await self.connected(tls=True)
        return self

    async def write(self, buffer: bytes, timeout: float | None = None) -> None:
        if buffer:
            (await self.connected()).write(buffer)

    async def read(self, max_bytes: int, timeout: float | None = None) -> bytes:
        link = await self.connected()
        await self.wait(link, link.readable, timeout)
        if not link.readable():
            raise httpcore.ReadTimeout("")
        if link.error and not link.inbox:
            raise (httpcore.ConnectError if link.dial_failed() else httpcore.ReadError)(link.error)
        return link.take(max_bytes)

    async def aclose(self) -> None:
        if self.link:
            self.link.close()

    def get_extra_info(self, info: str) -> Any:
        return self.link.readable() if self.link and info == "is_readable" else None


class BlockingHttpStream(HttpStream):
    """Its coroutines never suspend, so that one step runs each to its end."""

    async def wait(self, link: Link, done: Callable[[], bool], timeout: float | None) -> None:
        self.carrier.block(done, timeout)


class SyncStream:
    """httpcore's synchronous stream, which the SDK's connectivity check uses."""

    def __init__(self, carrier: Carrier, host: str, port: int, timeout: float | None) -> None:
        self.stream = BlockingHttpStream(carrier, host, port, timeout)
        self.get_extra_info = self.stream.get_extra_info

    def __getattr__(self, name: str) -> Callable[..., Any]:
        def call(*args: Any, **options: Any) -> Any:
            step = getattr(self.stream, "aclose" if name == "close" else name)(*args, **options)
            try:
                step.send(None)
            except StopIteration as finished:
                return self if name == "start_tls" else finished.value

        return call
