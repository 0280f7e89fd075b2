from contextlib import suppress
from importlib.util import find_spec

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import lexicon_option
from uyghur_fst.cli._reinflection import use_one_thread
from uyghur_fst.errors import missing_extra


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    default=8642,
    show_default=True,
    help="0 takes any free port.",
)
@lexicon_option
@click.option("--no-browser", is_flag=True, help="Only print the URL.")
def command(port: int, lexicons: tuple[str, ...], no_browser: bool) -> None:
    """Open a page that glosses and explains text, on this machine only.

    The same server answers a JSON API under /api/. Ctrl-C stops it.
    """
    if find_spec("flask") is None:
        raise missing_extra("serve", "serve")
    use_one_thread()
    import threading
    import webbrowser

    from uyghur_fst.web.server import HOST, listen

    with listen(Uyghur(lexicons), port) as server, suppress(KeyboardInterrupt):
        url = f"http://{HOST}:{server.port}/"
        print(f"Serving at {url} (Ctrl-C stops it)", flush=True)
        if not no_browser:
            # Opening some browsers does not return until they close.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        server.serve_forever()
