"""Print the shares that an `evaluate` command has measured."""

import json
from collections.abc import Iterable

import click

from uyghur_fst.learning.scores import Share

errors_option = click.option("--errors", is_flag=True, help="List what was missed.")


def print_shares(shares: Iterable[Share], errors: bool, output_format: str) -> None:
    for share in shares:
        misses = share.misses if errors else ()
        if output_format == "jsonl":
            record = {"figure": share.name, "percent": round(share.percent, 2), "total": share.total}
            print(json.dumps(record | ({"misses": misses} if errors else {}), ensure_ascii=False))
        else:
            print("\n  ".join([f"{share.name:22}{share.percent:6.2f}%  of {share.total}", *misses]))
