"""Learn when a token is right as typed, and which word was meant when it is not."""

from collections.abc import Sequence

from tqdm import tqdm

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.examples import Example
from uyghur_fst.choosing.simulation import SIMULATED
from uyghur_fst.choosing.spellings import spelling_features
from uyghur_fst.correcting.corrector import AS_TYPED
from uyghur_fst.learning.fitting import Choice, fit_choices

_L2, _FEWEST_CHOICES = 2.0, 2
# The labels have each unknown word once. In running text a name comes again, and a typo seldom does.
_IMPORTANCE_OF_A_NAME = 2.5


def spelling_choice(example: Example, chooser: Chooser) -> Choice | None:
    """A correction that the search misses teaches that none of its finds is right, unless one is close."""
    words, place = example.words, example.place
    if len(words) == 1 or not isinstance(word := words[place], str):
        return None
    lookup = chooser.analyzer.look_up(word)
    # Only these labels say whether a word is spelled right. Other text has typos, but few legal ones.
    is_judged = example.standard or example.unlisted or example.is_name
    if not is_judged and (example.source == SIMULATED or not lookup.is_listed):
        return None
    if not (rivals := chooser.spellings.rivals(word, lookup)):
        return None
    around, features, right, is_close = chooser.wider_surroundings(words, place), [], [], False
    meant = example.standard if example.standard in rivals else AS_TYPED
    for standard, (kind, own) in rivals.items():
        for reading in (chooser.corrected(word, standard) if standard else chooser.as_typed(word))[:1]:
            features.append(
                {**own, **spelling_features(kind, reading.context, around, chooser.model.neighbours)}
            )
            right.append(standard == meant)
            analysis = reading.segmentation.analysis
            is_close = is_close or bool(standard and analysis and example.is_right(analysis))
    if not any(right) or (example.standard and not meant and is_close):
        return None
    return Choice(features, right, _IMPORTANCE_OF_A_NAME if example.is_name else 1.0)


def fit_spellings(examples: Sequence[Example], chooser: Chooser) -> dict[str, float]:
    """What to add to the speller's weights, which were fitted on words out of context."""
    shown = tqdm(examples, desc="weighing the spellings", disable=None, leave=False)
    choices = [choice for example in shown if (choice := spelling_choice(example, chooser))]
    start = chooser.spellings.corrector.model.weights
    fitted = fit_choices(choices, start, _L2, _FEWEST_CHOICES)
    changes = {name: round(weight - start.get(name, 0.0), 3) for name, weight in fitted.items()}
    return {name: change for name, change in changes.items() if change}
