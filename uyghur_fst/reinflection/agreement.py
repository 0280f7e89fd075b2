"""The head of a genitive's phrase takes its possessor. `agreement.tsv` says which, and what a phrase is."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.reinflection.inflections import Inflection
from uyghur_fst.reinflection.network import Floats
from uyghur_fst.resources.tables import table

REACH = 16  # tokens; a head is looked for no further than this from its genitive

_EXCEPTIONS = 1e-3  # how likely the forms that do not agree are, all together, beside those that do
# This share of such a form's probability goes to the same form with the possessor, which a model may never
# have seen.
_CORRECTED = 0.1


class Role(NamedTuple):
    """`wants` are the possessors that an owner asks for, and `tags` are the word's own."""

    name: str
    wants: frozenset[str] = frozenset()
    tags: frozenset[str] = frozenset()


OPEN = Role("open")


class Demand(NamedTuple):
    """One of the open nouns from position `first` to `last` must take one of the possessors."""

    possessors: frozenset[str]
    first: int
    last: int


Demands = tuple[Demand, ...]


@lru_cache(1 << 12)
def role_of(tags: str) -> Role:
    """`tags` are joined by plus signs."""
    last = set(tags.rpartition("^DB")[2].split("+"))
    row = next((row for row in table("agreement") if last.issuperset(row["tags"].split())), {})
    own = tags.replace("^DB", "").split("+")
    return Role(row.get("role", ""), frozenset(row.get("possessors", "").split()), frozenset(own))


def demand_of(possessors: frozenset[str], position: int, roles: Sequence[Role]) -> Demand | None:
    """What a genitive asks of the open nouns: nothing if its head is given, or none of them can be it."""
    after = [*roles[position + 1 : position + 1 + REACH], Role("stop")]
    names = [role.name for role in after]
    if names[0] in ("link", "postposition"):
        return None
    names = names[: names.index("stop") + 1]
    clause_end = max((index for index, name in enumerate(names) if name == "clause"), default=-1)
    heads = []
    for index, name in enumerate(names[:-1]):
        if possessors & after[index].tags:
            return None
        if name == "open":
            heads.append(position + 1 + index)
        joins_next = names[index + 1] in ("open", "noun", "link") or possessors & after[index + 1].tags
        in_compound = name in ("open", "noun") and joins_next
        if not (index <= clause_end or in_compound or name in ("modifier", "link")):
            break
    return Demand(possessors, heads[0], heads[-1]) if heads else None


class InflectionRoles:
    """A model's inflections, as agreement sees them."""

    def __init__(self, inflections: Sequence[Inflection]) -> None:
        self.roles = [role_of("+".join(inflection)) for inflection in inflections]
        self.transfers = cache(self._transfers)

    def _transfers(self, possessors: frozenset[str]) -> tuple[NDArray[np.bool_], NDArray[np.float64]]:
        """Which inflections agree, and what share of the probability of each inflection those get."""
        agrees = np.array([bool(possessors & role.tags) for role in self.roles])
        alike = np.array([[to.tags - role.tags <= possessors for role in self.roles] for to in self.roles])
        return agrees, np.diag(agrees) + _CORRECTED * (alike & np.outer(agrees, ~agrees))


class Agreement:
    """The demands on the open nouns of one sentence. `roles` has `OPEN` for each of them."""

    def __init__(self, roles: Sequence[Role], inflections: InflectionRoles) -> None:
        self._roles, self._inflections = roles, inflections
        self._given: dict[int, Demands] = {}
        for position, role in enumerate(roles):
            for demand in self._demands(role.wants, position):
                self._given[demand.first] = (*self._given.get(demand.first, ()), demand)

    def _demands(self, possessors: frozenset[str], position: int) -> Demands:
        demand = demand_of(possessors, position, self._roles) if possessors else None
        return (demand,) if demand else ()

    def rescored(self, position: int, unmet: Demands, scores: Floats) -> Floats:
        """A noun's scores, with a penalty for not meeting the demands that no later noun can meet."""
        due = [demand for demand in unmet + self._given.get(position, ()) if demand.last == position]
        if not due:
            return scores
        agrees, transfers = self._inflections.transfers(frozenset.intersection(*(d.possessors for d in due)))
        shares = np.exp(scores, dtype=float)
        agreeing = transfers @ shares
        weighed = np.where(agrees, agreeing, shares * _EXCEPTIONS * (agreeing.sum() or _EXCEPTIONS))
        # Where an earlier noun could have been the head, leaving it to this one has to keep its cost.
        if agrees.any() and all(demand.first == position for demand in due):
            weighed /= weighed.sum()
        logs: Floats = np.log(weighed + np.finfo(float).tiny).astype(np.float32)
        return logs

    def left_unmet(self, position: int, unmet: Demands, inflection: int) -> Demands:
        """The demands on later nouns if this one has this inflection, which may itself be a genitive."""
        role = self._inflections.roles[inflection]
        waiting = (d for d in unmet + self._given.get(position, ()) if d.last > position)
        return (*(d for d in waiting if not d.possessors & role.tags), *self._demands(role.wants, position))
