"""Text as LaTeX, and the document around it.

Latin script compiles with any engine. Arabic and Cyrillic script need LuaLaTeX or XeLaTeX, and a font.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile

from uyghur_fst.text.scripts import script_of

_ESCAPES = {
    **{character: f"\\{character}" for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    # After \\ or \item these would begin an argument.
    "[": "{[}",
    "*": "{*}",
}
_LIGATURE = re.compile(r"([-<>,'])(?=\1)")
_ARABIC, _CYRILLIC = "\u0600-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc", "\u0400-\u052f"
_ARABIC_RUN = f"[{_ARABIC}](?:[{_ARABIC}\\W]*[{_ARABIC}])?"
_OTHER_SCRIPTS = re.compile(f"({_ARABIC_RUN})|([{_CYRILLIC}]+)")
_LEFT_TO_RIGHT_RUN = re.compile(f"([^\\W{_ARABIC}]+(?:[ .,:/'][^\\W{_ARABIC}]+)*)")
_RARE = re.compile(f"[^\x00-\xff{_ARABIC}{_CYRILLIC}–—‘’“”]")
_IN_MEMORY = 1 << 22  # characters; a longer body waits in a file

_FONTS = r"""\usepackage{iftex}
\ifpdftex
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
\else
  \usepackage{fontspec}
  \tracinglostchars=2
\fi
"""
_FIRST_FONT = r"""% Declares a family as the first of these fonts that is installed.
\ExplSyntaxOn
\NewDocumentCommand\firstfont{mmm}{
  \clist_map_inline:nn{#3}{\IfFontExistsTF{##1}{\newfontfamily#1{##1}[#2]\clist_map_break:}{}}
}
\ExplSyntaxOff
"""
_ARABIC_COMMANDS = r"""\ifpdftex\else
  \ifluatex\defaultfontfeatures{Renderer=HarfBuzz}\fi
  \firstfont\ugfont{Script=Arabic}{UKIJ Tuz, Noto Naskh Arabic, Amiri, Arial, DejaVu Sans}
\fi
\ifluatex
  \newcommand\ugarabic[1]{\leavevmode{\textdir TRT\ugfont #1}}
  \newcommand\ugltr[1]{{\textdir TLT\rmfamily #1}}
\fi
\ifxetex
  \TeXXeTstate=1
  \newcommand\ugarabic[1]{\leavevmode\beginR{\ugfont #1}\endR}
  \newcommand\ugltr[1]{\beginL{\rmfamily #1}\endL}
\fi
"""
_CYRILLIC_COMMANDS = r"""\ifpdftex\else
  \firstfont\cyrillicfont{Scale=MatchLowercase}{Noto Serif, DejaVu Serif, Times New Roman}
  \newcommand\ugcyrillic[1]{{\cyrillicfont #1}}
\fi
"""
_NO_PDFTEX = r"""\ifpdftex\errmessage{Arabic and Cyrillic script need lualatex or xelatex}\fi
"""
_ORIGINAL_COMMAND = r"""% The sentence in its own script. pdflatex has no font for it.
\ifpdftex
  \newcommand\original[1]{\PackageWarning{uyghur-fst}{This line needs lualatex or xelatex, and is left out}}
\else
  \newcommand\original[1]{#1\par\nopagebreak}
\fi
"""
_STAND_IN_COMMAND = r"""% pdflatex stops at a character that it has no glyph for. It gets its code point.
\ifpdftex
  \newcommand\standin[2]{\ifcsname u8:\detokenize{#1}\endcsname\else\DeclareUnicodeCharacter{#2}{[U+#2]}\fi}
\else
  \newcommand\standin[2]{}
\fi
"""
ORIGINAL = r"\original{"


def _plain(text: str) -> str:
    """Control characters and direction marks have no glyphs."""
    shown = (one for one in unicodedata.normalize("NFC", text) if unicodedata.category(one)[0] != "C")
    return _LIGATURE.sub(r"\1\\kern0pt{}", "".join(_ESCAPES.get(one, one) for one in shown))


def escaped(text: str) -> str:
    """Text that runs from left to right. Arabic and Cyrillic letters in it get their fonts."""
    commands = ("{}", r"\ugarabic{{{}}}", r"\ugcyrillic{{{}}}")
    parts = enumerate(_OTHER_SCRIPTS.split(" ".join(text.split())))
    return "".join(commands[index % 3].format(_plain(part)) for index, part in parts if part)


def in_own_direction(text: str) -> str:
    """Uyghur in any script. TeX reverses all of a right-to-left text, so digits and Latin are turned back."""
    if "arabic" not in map(script_of, text.split()):
        return escaped(text)
    parts = enumerate(_LEFT_TO_RIGHT_RUN.split(text))
    inside = "".join(rf"\ugltr{{{escaped(part)}}}" if index % 2 else _plain(part) for index, part in parts)
    return rf"\ugarabic{{{inside}}}"


def document(body: Iterable[str], packages: str) -> Iterator[str]:
    """The preamble has only what the body turns out to need, so the body is made first."""
    needed: set[str] = set()
    rare: set[str] = set()
    with SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="utf-8", errors="replace") as held:
        for part in body:
            held.write(part)
            needed.update(definition for line in part.split("\n") for definition in _needs(line))
            rare.update(_RARE.findall(part))
        yield "\\documentclass{article}\n" + _FONTS
        order = (_NO_PDFTEX, _FIRST_FONT, _ARABIC_COMMANDS, _CYRILLIC_COMMANDS, _ORIGINAL_COMMAND)
        yield from (definition for definition in order if definition in needed)
        if rare:
            yield _STAND_IN_COMMAND
            yield from (f"\\standin{{{one}}}{{{ord(one):04X}}}\n" for one in sorted(rare))
        yield packages + "\\begin{document}\n\n"
        held.seek(0)
        yield from held
    yield "\\end{document}\n"


def _needs(line: str) -> Iterator[str]:
    for command, definition in ((r"\ugarabic{", _ARABIC_COMMANDS), (r"\ugcyrillic{", _CYRILLIC_COMMANDS)):
        if command in line:
            yield from (_FIRST_FONT, definition, _ORIGINAL_COMMAND if ORIGINAL in line else _NO_PDFTEX)
