"""How a spec's data becomes the SDK's: its classes, its enums and its units."""

import inspect
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

import ably
from ably.util import crypto

from .callbacks import Decoder, auth_callback
from .classes import CLASSES, is_a
from .lacks import IGNORES, require
from .values import CYCLE, Code, Fault, Record, Symbol, sdk, snake

IN_SECONDS = {"httpOpenTimeout", "httpRequestTimeout", "httpMaxRetryDuration"}
EPOCH = datetime(1970, 1, 1)
# A type with no class is a dict. These keep the keys of their JSON; the others get snake_case ones.
KEPT_AS_JSON = {"DevicePushDetails"}
# An enum with no class is a string, in lower case but for these.
UPPER_CASE = {"AuthMethod", "DevicePushState"}


def to_sdk(value: Any) -> Any:
    if value is CYCLE:
        raise Fault(Code.FAILED, "a value that contains itself cannot be passed to ably-python")
    if isinstance(value, list):
        return [to_sdk(item) for item in value]
    if isinstance(value, Record):
        if value.type and value.type not in KEPT_AS_JSON:
            return build(value.type, value)
        return {key: to_sdk(item) for key, item in value.items()}
    return enum_to_sdk(value) if isinstance(value, Symbol) else value


def enum_to_sdk(symbol: Symbol) -> Any:
    kind, name = symbol.type, symbol.name
    if kind not in CLASSES:
        return symbol.text or (name if kind in UPPER_CASE else name.lower())
    spelled = name.replace("MESSAGE_SUBSCRIBE", "SUBSCRIBE")
    require(f"{kind}.{spelled}")
    if not hasattr(CLASSES[kind], spelled):
        raise Fault(Code.FAILED, f"the SDK has no {kind}.{spelled}")
    return getattr(CLASSES[kind], spelled)


def keywords(kind: str, record: Record) -> dict[str, Any]:
    """A record's fields as the SDK names them. A null field is an absent one."""
    fields = {
        snake(name): field_to_sdk(kind, name, value)
        for name, value in record.items()
        if value is not None and f"{kind}.{name}" not in IGNORES
    }
    for name, plugin in fields.pop("plugins", {}).items():
        require(f"ClientOptions.plugins({name})")
        if name != "vcdiff":
            raise Fault(Code.UNSUPPORTED, f"ably-python takes no plugin but vcdiff, so not {name}")
        fields["vcdiff_decoder"] = Decoder(plugin["decode"])
    if kind == "ChannelOptions" and "cipher_params" in fields:
        fields["cipher"] = fields.pop("cipher_params")
    if kind.endswith("Options") and is_a(fields.get("token"), "TokenDetails"):
        fields["token_details"] = fields.pop("token")
    return fields


def field_to_sdk(kind: str, name: str, value: Any) -> Any:
    if name == "authCallback" and inspect.isfunction(value):
        return auth_callback(value, to_sdk)
    if name == "plugins" and isinstance(value, dict):
        return value
    if name in IN_SECONDS:
        return value / 1000
    if (kind, name) == ("PresenceMessage", "timestamp"):
        return EPOCH + timedelta(milliseconds=value)
    return to_sdk(value)


def build(kind: str, record: Record) -> Any:
    fields = keywords(kind, record)
    if kind.endswith("Options") and "token" in fields:
        fields["auth_token"] = fields.pop("token")
    return sdk(BUILDERS.get(kind) or CLASSES.get(kind, dict), **fields)


def error_info(
    message: Any = None, status_code: Any = None, code: Any = None, cause: Any = None, **more: Any
) -> Any:
    return more.get("error_info") or ably.AblyException(message, status_code, code, cause)


BUILDERS: dict[str, Callable[..., Any]] = {
    "CipherParams": lambda **fields: crypto.get_default_params(fields),
    "ErrorInfo": error_info,
}
