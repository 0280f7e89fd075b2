"""CoNLL-U files that were joined with `cat`."""

import pytest
from click.testing import CliRunner

from uyghur_fst.cli import group

WORD = "1\tkeldi\t_\t_\t_\t_\t_\t_\t_\t_\n"


@pytest.mark.parametrize("start", ["# text = keldi\n", "", "\n"])
@pytest.mark.parametrize("end", ["\n", ""])
def test_a_byte_order_mark_between_two_files_starts_a_sentence(start, end):
    joined = f"\ufeff{start}{WORD}{end}" * 2
    done = CliRunner().invoke(group, ["tag", "--input-format", "conllu"], joined.encode())
    assert (done.exit_code, done.stdout.count("\n\n"), done.stdout.count("\tkel\tVERB\t")) == (0, 2, 2)
    assert "\ufeff" not in done.stdout
