"""The Flask application: the page, the API, and what holds for every response."""

import sys
from pathlib import Path

from flask import Flask, Response, jsonify, request, send_from_directory
from flask.json.provider import DefaultJSONProvider
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound, SecurityError

from uyghur_fst import NoFormError, Uyghur, UyghurError
from uyghur_fst.web.routes import api_routes

_STATIC = Path(__file__).parent / "static"
# Any other name may be a stranger's domain that was pointed at this machine.
_OWN_HOSTS = ["127.0.0.1", "localhost"]
# Windows' registry may call a script plain text, which browsers then refuse to run.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


class _ReadableJSON(DefaultJSONProvider):
    ensure_ascii = False
    sort_keys = False


def _refusal(message: str, status: int) -> Response:
    response = jsonify(error=" ".join(message.split()))
    response.status_code = status
    return response


def _answer_error(error: Exception) -> Response:
    if isinstance(error, SecurityError):
        return _refusal(f"this server answers only as {' or '.join(_OWN_HOSTS)}", 400)
    if isinstance(error, NotFound):
        return _refusal("there is no such route", 404)
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = _refusal(f"this route takes only {allowed}", 405)
        response.headers["Allow"] = allowed
        return response
    if isinstance(error, HTTPException):
        return _refusal(error.description or error.name, error.code or 500)
    if isinstance(error, NoFormError):
        return _refusal(str(error), 422)
    # The cause may name a file, so only the terminal is told.
    cause = str(error) if isinstance(error, UyghurError) else repr(error)
    print(f"uyghur-fst: {request.path}: {cause}", file=sys.stderr)
    return _refusal("the server failed; the terminal that runs it says why", 500)


def create_app(uyghur: Uyghur) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["TRUSTED_HOSTS"] = _OWN_HOSTS
    app.json = _ReadableJSON(app)
    app.register_blueprint(api_routes(uyghur))
    app.register_error_handler(Exception, _answer_error)

    @app.get("/")
    def page() -> Response:
        return send_from_directory(_STATIC, "index.html")

    @app.get("/static/<name>")
    def page_part(name: str) -> Response:
        return send_from_directory(_STATIC, name, mimetype=_MEDIA_TYPES.get(Path(name).suffix))

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app
