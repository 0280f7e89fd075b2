"""The names of columns and the labels of records. Programs match them letter for letter, so they stay."""

import re

from uyghur_fst.documents.menu_keys import IsWord


def _names(listed: str) -> re.Pattern[str]:
    """Matches a name such as `label`, `gold_labels` or `srcLang2`, by its last word."""
    return re.compile(rf"(?:.*[\W_]|.*[a-z](?=[A-Z]))?(?i:(?:{'|'.join(listed.split())})(?:e?s)?)[\W\d_]*")


_NAMES_A_TEXT = _names(
    "text title name word sentence content body question answer prompt response instruction input output "
    "completion translation description summary comment review message context headline caption lemma "
    "stem token form term value uyghur ug latin author"
)
_NAMES_A_CODE = _names(
    "id uid uuid idx index key lang language locale script split url uri path file licen[cs]e"
)
_NAMES_A_LABEL = _names(
    "label tag class category categories type kind role from source target topic domain genre sentiment "
    "emotion intent status state level dataset subset task origin pos upos format gender date model"
)
_NAMES_A_COLUMN = _names("unnamed english en number no count score")
_COMMON_LABEL = re.compile(
    r"(?i)train|test|dev|valid|validation|positive|negative|neutral|user|assistant|system|true|false|none|null"
)
_LABEL = re.compile(r"[\w.:/+#@-]{1,100}(?: [\w.:/+#@&-]{1,40}){0,2}", re.ASCII)
_COLUMN_NAME = re.compile(r"[A-Za-z_#%][\w .:/#%()\[\]-]{0,80}|", re.ASCII)
_WORD = re.compile("[a-z]{2,}")


def _has_uyghur(text: str, is_word: IsWord) -> bool:
    return any(map(is_word, _WORD.findall(text.lower())))


def is_label(key: str, value: str, is_word: IsWord | None, is_beside_prose: bool = False) -> bool:
    """Whether a value is a code, or a label in another language. Beside prose, any key may have one."""
    if len(key) > 100 or not _LABEL.fullmatch(value) or _NAMES_A_TEXT.fullmatch(key):
        return False
    if _COMMON_LABEL.fullmatch(value) or (_NAMES_A_CODE.fullmatch(key) and " " not in value):
        return True
    if _NAMES_A_LABEL.fullmatch(key):
        return not _has_uyghur(value, is_word) if is_word else " " not in value
    return bool(is_beside_prose and is_word and " " not in value and not _has_uyghur(value, is_word))


def is_usual_column_name(name: str) -> bool:
    kinds = _NAMES_A_TEXT, _NAMES_A_CODE, _NAMES_A_LABEL, _NAMES_A_COLUMN
    return bool(_COLUMN_NAME.fullmatch(name)) and any(kind.fullmatch(name) for kind in kinds)


def is_header(names: list[str], is_word: IsWord | None) -> bool:
    """A row of ASCII names, of which one is usual for a column, or most have no Uyghur word."""
    if not all(map(_COLUMN_NAME.fullmatch, names)):
        return False
    if any(map(is_usual_column_name, names)):
        return True
    named = list(filter(None, names))
    return (
        is_word is not None
        and len(named) > 1
        and 2 * sum(_has_uyghur(name, is_word) for name in named) < len(named)
    )
