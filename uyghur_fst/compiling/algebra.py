"""hfst's operations as functions that leave their arguments alone."""

from collections.abc import Callable, Iterable, Iterator

import hfst

from uyghur_fst.compiling.fst_files import Fst, restore
from uyghur_fst.morphology.sounds import DIGRAPHS

Pair = tuple[str, str]
Arc = tuple[int, int, str, str, float]


def _symbol(name: str) -> str:
    return name or str(hfst.EPSILON)


def _name(symbol: str) -> str:
    return "" if symbol == hfst.EPSILON else symbol


def build(arcs: Iterable[Arc], finals: Iterable[int]) -> Fst:
    """A transducer from (source, target, input, output, weight). "" is no symbol, and 0 the start."""
    basic = hfst.HfstBasicTransducer()
    for source, target, reads, writes, weight in arcs:
        basic.add_transition(source, target, _symbol(reads), _symbol(writes), weight)
    for state in finals:
        basic.set_final_weight(state, 0)
    return hfst.HfstTransducer(basic)


def any_of(symbols: Iterable[str]) -> Fst:
    return build(((0, 1, symbol, symbol, 0) for symbol in symbols), [1])


def run_of(symbols: Iterable[str]) -> Fst:
    """Any number of these symbols."""
    return build(((0, 0, symbol, symbol, 0) for symbol in symbols), [0])


def _fold(operation: str, machines: tuple[Fst, ...], minimal: bool = True) -> Fst:
    result = machines[0].copy()
    for machine in machines[1:]:
        getattr(result, operation)(machine)
    if minimal:
        result.minimize()
    return result


def compose(*machines: Fst, minimal: bool = True) -> Fst:
    """Minimizing is most of the cost, so skip it for a large result that is only a step."""
    return _fold("compose", machines, minimal)


def concatenate(*machines: Fst) -> Fst:
    return _fold("concatenate", machines)


def union(*machines: Fst) -> Fst:
    return _fold("disjunct", machines)


def subtract(*machines: Fst) -> Fst:
    return _fold("subtract", machines)


def inverse(machine: Fst) -> Fst:
    copy = machine.copy()
    copy.invert()
    return copy


def arcs_of(machine: Fst) -> Iterator[Arc]:
    basic = hfst.HfstBasicTransducer(machine)
    for state in basic.states():
        for arc in basic.transitions(state):
            reads, writes = _name(arc.get_input_symbol()), _name(arc.get_output_symbol())
            yield state, arc.get_target_state(), reads, writes, arc.get_weight()


def unweighted(machine: Fst) -> Fst:
    """The unweighted format drops the weights."""
    copy = machine.copy()
    copy.convert(hfst.ImplementationType.FOMA_TYPE)
    copy.minimize()
    copy.convert(hfst.ImplementationType.TROPICAL_OPENFST_TYPE)
    return copy


def inputs(machine: Fst) -> Fst:
    """The strings that a transducer reads, without weights."""
    copy = machine.copy()
    copy.input_project()
    return unweighted(copy)


def outputs(machine: Fst) -> Fst:
    return inputs(inverse(machine))


def pairs_of(machine: Fst) -> list[Pair]:
    found = hfst.HfstBasicTransducer(machine).get_transition_pairs()
    return sorted((_name(reads), _name(writes)) for reads, writes in found)


def relabel(machine: Fst, change: Callable[[str, str], Pair]) -> Fst:
    """The same paths and weights, with each arc's pair of symbols changed."""
    basic = hfst.HfstBasicTransducer(machine)
    changes = {}
    for pair in basic.get_transition_pairs():
        reads, writes = change(*map(_name, pair))
        changes[pair] = (_symbol(reads), _symbol(writes))
    basic.substitute(changes)
    basic.prune_alphabet()
    return union(hfst.HfstTransducer(basic))


def with_single_characters(machine: Fst) -> Fst:
    """From the grammar's ch, sh, gh, ng and zh to the run-time alphabet."""
    return relabel(machine, lambda reads, writes: (DIGRAPHS.get(reads, reads), DIGRAPHS.get(writes, writes)))


def lacking(*symbols: str) -> Fst:
    """A filter for the strings that have none of these symbols."""
    alternatives = " | ".join(f'"{symbol}"' for symbol in symbols)
    return hfst.regex(f"~$[ {alternatives} ]")


def reader(script: str, bounded: bool = True) -> Fst:
    """Only a lexicon keeps the unbounded reader's readings few."""
    return with_single_characters(restore(f"{'bounded-' * bounded}read-{script}"))


def writer(script: str) -> Fst:
    return with_single_characters(restore(f"write-{script}"))
