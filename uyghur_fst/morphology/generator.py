"""From an analysis to its words."""

from uyghur_fst.errors import NoFormError
from uyghur_fst.lookup import load
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.results import Generation, split_analysis
from uyghur_fst.tables import table
from uyghur_fst.text.scripts import Script, script_of

END = "$"  # in the `next-tags` transducer: the analysis may stop here


def shortened(text: str, limit: int = 60) -> str:
    """A user's text, quoted for a one-line message."""
    return repr(text if len(text) <= limit else f"{text[:limit]}…")


def _next_tags(prefix: str) -> list[str]:
    allowed = set(load("next-tags").outputs(OPEN_STEM + prefix))
    return [tag for tag in (*(f"+{row['tag']}" for row in table("tags")), "^DB", END) if tag in allowed]


def _fault(tags: tuple[str, ...]) -> str | None:
    """What is wrong with a sequence of tags, whatever the stem."""
    prefix = ""
    for symbol in (*(tag if tag == "^DB" else f"+{tag}" for tag in tags), END):
        if symbol not in (allowed := _next_tags(prefix)):
            place = f"after {prefix or 'the lemma'}"
            valid = " ".join(tag for tag in allowed if tag != END) or "none"
            if symbol == END:
                return f"a tag is missing {place}; valid there: {valid}"
            known = symbol == "^DB" or any(symbol == f"+{row['tag']}" for row in table("tags"))
            return (
                f"{'misplaced' if known else 'unknown'} tag {shortened(symbol)} {place}; valid there: {valid}"
            )
        prefix += symbol
    return None


class Generator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _listed(self, stem: str, tags: str, word_class: str) -> list[str]:
        lookup = load("generator").outputs
        # Any nominal can be generated as a noun.
        own = [
            entry
            for entry in self._analyzer.user_stems.entries(stem)
            if entry.word_class == word_class or (word_class == "Noun" and entry.word_class != "Verb")
        ]
        forms = [form for entry in own for form in lookup(f"{OPEN_STEM}{stem}{entry.marks}{tags}")]
        return forms or lookup(stem + tags)

    def generate(self, analysis: str, script: Script | None = None) -> Generation:
        """Raises NoFormError, with the reason, when no word has this analysis."""
        typed = analysis.strip()
        lemma, tags = split_analysis(typed)
        if not (stems := to_sounds(lemma)):
            raise NoFormError(f"the lemma {shortened(lemma)} is not a word in Uyghur letters")
        tag_text, word_class = typed[len(lemma) :], "".join(tags[:1])
        forms = next(filter(None, (self._listed(stem, tag_text, word_class) for stem in stems)), [])
        guessed = not forms and word_class not in self._analyzer.classes_of(lemma)
        if guessed:
            forms = load("generator").outputs(OPEN_STEM + stems[0] + tag_text)
        if not forms:
            raise NoFormError(_fault(tags) or self._no_such_form(lemma))
        written = (write(form, script or script_of(lemma) or "latin") for form in forms)
        return Generation(analysis, tuple(dict.fromkeys(written)), guessed)

    def _no_such_form(self, lemma: str) -> str:
        plain = next((a.analysis for a in self._analyzer.analyze(lemma) if not a.guessed), None)
        return f"{shortened(lemma)} has no such form" + (f"; by itself it is {plain}" if plain else "")
