"""Replaces the dial, the clock and the seed. Install it before the SDK is imported."""

import datetime
import math
import os
import random
import ssl
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import httpcore

from .loop import VirtualLoop
from .network import Carrier, HttpStream, SyncStream, create_connection

SOCKET_EVENTS = {"socket.__new__", "socket.getaddrinfo", "socket.gethostbyname"}


def seconds(ms: int) -> float:
    """Never a float that, times 1000, falls short into the millisecond before."""
    return ms / 1000 if ms / 1000 * 1000 >= ms else math.nextafter(ms / 1000, math.inf)


def refuse_sockets(event: str, _args: tuple[Any, ...]) -> None:
    if event in SOCKET_EVENTS:
        raise PermissionError("the SDK may not open a real socket")


def install(carrier: Carrier, current: Callable[[], VirtualLoop]) -> None:
    async def connect_tcp(_self: object, host: str, port: int, timeout: Any, **_: Any) -> Any:
        return HttpStream(carrier, host, port, timeout)

    def connect_tcp_sync(_self: object, host: str, port: int, timeout: Any, **_: Any) -> Any:
        return SyncStream(carrier, host, port, timeout)

    # Never used for a handshake. A real one reads every trusted certificate, for each client.
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    replacements: list[tuple[object, str, object]] = [
        (httpcore.AnyIOBackend, "connect_tcp", connect_tcp),
        (httpcore.SyncBackend, "connect_tcp", connect_tcp_sync),
        (VirtualLoop, "create_connection", staticmethod(partial(create_connection, carrier))),
        (ssl, "create_default_context", lambda *_args, **_options: context),
        (time, "time", lambda: seconds(current().now)),
        (time, "time_ns", lambda: current().now * 1_000_000),
        (time, "monotonic", lambda: current().time()),
        (os, "urandom", random.randbytes),
    ]
    for owner, name, replacement in replacements:
        setattr(owner, name, replacement)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]
    os.environ["no_proxy"] = "*"  # Otherwise the system's own proxy settings apply.
    sys.addaudithook(refuse_sockets)


class Datetime(datetime.datetime):
    @classmethod
    def now(cls, tz: datetime.tzinfo | None = None) -> "Datetime":
        return cls.fromtimestamp(time.time(), tz)


def replace_datetime(package: str) -> None:
    """`datetime.now` reads the system's clock from C, so the SDK's modules get a subclass."""
    for name, module in list(sys.modules.items()):
        if name.startswith(f"{package}.") and vars(module).get("datetime") is datetime.datetime:
            vars(module)["datetime"] = Datetime
