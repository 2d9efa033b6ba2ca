"""Python's xmlrpc as the other side: `serve`, `call URL` or `read FILE`."""

import sys
import threading
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from xmlrpc.client import Fault, ServerProxy, Transport, loads
from xmlrpc.server import SimpleXMLRPCServer

VALUES = [
    -(2**31), 2**31 - 1, True, False, 1e300, -5e-324, 0.1, "", " <&]]> \u00e9\U0001f600\n", bytes(range(256)),
    datetime(1998, 7, 17, 14, 8, 55), None, [], {}, {"a": [1, {"": None}]},
]


def fail() -> None:
    raise Fault(4, "Too many <parameters>")


def serve() -> None:
    server = SimpleXMLRPCServer(("127.0.0.1", 0), logRequests=False, allow_none=True, use_builtin_types=True)
    server.register_function(lambda: VALUES, "values")
    server.register_function(lambda got: repr(got) == repr(VALUES), "same")
    server.register_function(lambda *got: got == (2**63 - 1, 10**30, Decimal("1.10"), "a\r\nb"), "extensions")
    server.register_function(lambda a, b: a + b, "add")
    server.register_function(fail)
    server.register_multicall_functions()
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(server.server_address[1], flush=True)
    sys.stdin.read()


def call(url: str) -> None:
    transport = Transport(use_builtin_types=True)
    transport.encode_threshold = 1000  # Longer requests go as gzip.
    server = ServerProxy(url, transport, encoding="iso-8859-1", allow_none=True)
    print(repr(server.values()) == repr(VALUES), repr(server.echo(*VALUES)) == repr(VALUES), server.echo())
    try:
        server.missing()
    except Fault as fault:
        print(fault.faultCode, fault.faultString)


def describe(value: object) -> str:
    if isinstance(value, list):
        return "[" + ",".join(map(describe, value)) + "]"
    if isinstance(value, dict):
        return "{" + ",".join(f"{name}={describe(member)}" for name, member in value.items()) + "}"
    return f"{type(value).__name__}:{value}"


def read(file: str) -> None:
    (result,), _ = loads(Path(file).read_bytes(), use_builtin_types=True)
    print(describe(result))


{"serve": serve, "call": call, "read": read}[sys.argv[1]](*sys.argv[2:])
