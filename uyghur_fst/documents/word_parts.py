"""One XML part of a Word document."""

import re
from collections.abc import Iterator

from uyghur_fst.documents.tokens import Token
from uyghur_fst.documents.xml_parsing import find_root, xml_tokens

_NAMESPACE = re.compile(r"""xmlns(?::([\w.-]+))?\s*=\s*["'][^"']*/wordprocessingml/(?:2006/)?main["']""")


class Part:
    def __init__(self, markup: str, source: str) -> None:
        self.markup, self.source = markup, source
        self._root = find_root(markup, source)
        namespace = _NAMESPACE.search(markup)
        self.is_wordprocessing = bool(namespace)
        self.prefix = f"{namespace[1]}:" if namespace and namespace[1] else ""

    def tokens(self) -> Iterator[tuple[Token, str]]:
        """Each with its name, without Word's own prefix. Text has the name of the element that holds it.

        The text that a tracked change has moved away is left out, since it stands in its new place too.
        """
        names, moved = [""], 0
        for token in xml_tokens(self.markup, self.source, self._root):
            if token.kind == "start":
                names.append(token.name.removeprefix(self.prefix))
                moved += names[-1] == "moveFrom"
            name = names.pop() if token.kind == "end" else names[-1]
            if not moved:
                yield token, name
            moved -= token.kind == "end" and name == "moveFrom"
