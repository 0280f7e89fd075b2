"""Feed a reader damaged transducers: `fuzz.py FOLDER ROUNDS [ACCELERATOR]`. It prints what became of them."""

import json
import sys
from collections import Counter
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from random import Random

folder, rounds, *accelerator = sys.argv[1:]
if accelerator:
    specification = spec_from_file_location("uyghur_fst.reader._accelerator", accelerator[0])
    sys.modules[specification.name] = module_from_spec(specification)


def fuzz():
    import mmap

    from transducers import damaged_copy, random_input

    from uyghur_fst import UyghurError
    from uyghur_fst.reader import chosen_reader
    from uyghur_fst.reader.near import Beam, Place
    from uyghur_fst.resources.transducers import load

    random, outcomes, path = Random(0), Counter(), Path(folder, "damaged.hfstol")
    originals = [load(name) for name in ("read-latin", "normalizer-latin", "guesser-arabic", "open-analyzer")]
    # AddressSanitizer watches the heap, not mapped files.
    mmap.mmap = lambda *_, **__: path.read_bytes()
    for _ in range(int(rounds)):
        original = random.choice(originals)
        path.write_bytes(damaged_copy(original, random))
        costs = dict.fromkeys(original.numbers, 2.0)
        try:
            machine = chosen_reader()(path)
            for text in [random_input(original, random, 12) for _ in range(4)]:
                machine.lookup(text)
                machine.near(text[:6], [Place(costs, costs, 2, 2)] * (len(text[:6]) + 1), Beam(5, 9, 9, 1))
            outcomes["answered"] += 1
        except UyghurError as error:
            assert str(error).startswith(f"{path}: ")
            assert "\n" not in str(error)
            outcomes["refused"] += 1
    return {"reader": chosen_reader().READER, **outcomes}


print(json.dumps(fuzz()))
