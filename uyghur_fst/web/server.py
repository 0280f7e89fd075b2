"""Listen on this machine's own address, and nowhere else."""

import errno
import os
import socket

from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.web.app import create_app

HOST = "127.0.0.1"


class _QuietHandler(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """The page asks at every pause in typing, which would bury the URL."""


def listen(uyghur: Uyghur, port: int) -> BaseWSGIServer:
    """A server that is bound but not yet answering. Port 0 is any free one."""
    # Bound here because Werkzeug answers a taken port by printing and exiting.
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise UyghurError(f"port {port} is taken; choose another with --port") from None
        raise UyghurError(f"cannot listen on port {port}: {os.strerror(error.errno or 0)}") from None
    with listener:
        return make_server(
            HOST,
            listener.getsockname()[1],
            create_app(uyghur),
            threaded=True,
            request_handler=_QuietHandler,
            fd=listener.fileno(),
        )
