"""Compiling LaTeX from tests."""

import subprocess

from programs import need


def typeset(source, engine, folder):
    """The text of the PDF. No character may be missing from its font, and no line may leave the page."""
    need(engine, "pdftotext")
    (folder / "paper.tex").write_text(source, "utf-8")
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stdout
    assert "Missing character" not in done.stdout and "Overfull" not in done.stdout, done.stdout
    return subprocess.check_output(["pdftotext", "-layout", "paper.pdf", "-"], cwd=folder, encoding="utf-8")
