"""The exported files, in the real tools, against the package's own answers."""

import json
import os
import re
from collections import defaultdict
from functools import cache

import pytest
from command_line import run
from places import FIXTURES, ROOT
from programs import need
from shell_commands import shell

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.reader import Transducer
from uyghur_fst.resources.tables import read_table
from uyghur_fst.text.scripts import SCRIPTS, transliterate

pytestmark = pytest.mark.slow

NAMES = ("analyzer", "guesser", "generator", "variants", "normalizer", "syllabifier", "hyphenator")
NAMES += ("pronouncer", "numbers", "to-yengi-yeziq")
CHAINS = [
    "mektep+din",
    "bala+lar+ni",
    "kitab+lirimiz+da",
    "kel+di+m",
    "kel+dur+di",
    "u+ning+din",
    "kéliwat+idu",
    "at+i",
    "burun+im",
    "a'ile+ler+mu",
    "kün+gha",
    "ata+ydighan",
    "zumzum+ge",
    "ambura+lar+ni",
]


def files_of(script):
    names = [*NAMES, *(f"to-{other}" for other in SCRIPTS if other != script)]
    return {f"{name}.{kind}" for name in names for kind in ("hfst", "hfstol", "att", "fst", "syms")}


# Each tool answers {input: outputs}, the lightest first if it has weights.


def lines(texts):
    return "".join(f"{text}\n" for text in texts)


def columns(output):
    found = defaultdict(list)
    for line in output.splitlines():
        if line and "+?" not in line:
            given, result, *_ = line.split("\t")
            found[given].append(result)
    return found


def hfst_lookup(stem, texts, folder):
    need("hfst-lookup")
    found = columns(shell(f"hfst-lookup -q {stem}.hfstol", folder, lines(texts)))
    # It searches the .hfst format far more slowly.
    plain = columns(shell(f"hfst-lookup -q {stem}.hfst", folder, lines(texts[:10])))
    assert [sorted(plain[text]) for text in texts[:10]] == [sorted(found[text]) for text in texts[:10]]
    return found


def hfst_optimized_lookup(stem, texts, folder):
    need("hfst-optimized-lookup")
    return columns(shell(f"hfst-optimized-lookup {stem}.hfstol", folder, lines(texts)))


def flookup(stem, texts, folder):
    need("foma", "flookup")
    shell(f"foma -e 'read att {stem}.att' -e 'invert net' -e 'save stack net.foma' -s", folder)
    return columns(shell("flookup net.foma", folder, lines(texts)))


def lt_proc(stem, texts, folder):
    """lt-comp takes over a minute on the three analyzers, so it gets the paths of these words.

    The recipe in the docs compiles a whole one.
    """
    need("lt-comp", "lt-proc", "hfst-compose")
    shell("hfst-strings2fst -j -o words.hfst", folder, lines(texts))
    shell(f"hfst-txt2fst {stem}.att | hfst-compose -1 words.hfst | hfst-fst2txt > part.att", folder)
    stream = shell("lt-comp lr part.att part.bin >&2 && lt-proc -w part.bin", folder, lines(texts))
    units = [unit.replace("\\", "").split("/") for unit in re.findall(r"\^(.*?)\$", stream)]
    return defaultdict(list, {word: found for word, *found in units if not found[0].startswith("*")})


def openfst(stem, texts, folder):
    need("fstcompile", "fstcompose", "fstprint")
    arcs, state = [], 0
    for text in texts:
        states = [0, *range(state + 1, state + len(text) + 1)]
        state = states[-1]
        arcs += [*map("{} {} {}".format, states, states[1:], text), state]
    compile_words = f"fstcompile --acceptor --isymbols={stem}.syms --keep_isymbols"
    # The OpenFst tools cannot list a transducer's pairs of strings.
    need("hfst-fst2strings")
    listing = "fstprint | sed 's/<space>/@_SPACE_@/g' | hfst-txt2fst -e '<eps>' | hfst-fst2strings -w"
    output = shell(f"{compile_words} | fstcompose - {stem}.fst | {listing}", folder, lines(arcs))
    found = defaultdict(list)
    for pair, _ in sorted((line.split("\t") for line in output.splitlines()), key=lambda row: float(row[1])):
        found[pair.split(":")[0]].append(pair.split(":")[-1])
    return found


PYNINI = """
import json, sys, pynini
machine = pynini.Fst.read(sys.argv[1])
def outputs(text):
    lattice = pynini.accep(text, token_type="utf8") @ machine
    paths = lattice.paths(input_token_type="utf8", output_token_type="utf8").items()
    return [output for _, output, _ in sorted(paths, key=lambda path: float(path[2]))]
json.dump({text: outputs(text) for text in json.load(sys.stdin)}, sys.stdout)
"""


def pynini(stem, texts, folder):
    (folder / "look_up.py").write_text(PYNINI)
    return json.loads(shell(f"python look_up.py {stem}.fst", folder, json.dumps(texts)))


WEIGHTED_TOOLS = [hfst_lookup, hfst_optimized_lookup, openfst, pynini]


@cache
def sample(script):
    """The grammar's test words, inflected stems from all over the lexicon, an old spelling, a non-word."""
    uyghur = Uyghur()
    rows = (FIXTURES / "forms.tsv").read_text("utf-8").splitlines()
    words = [row.split("\t")[0].lstrip("*") for row in rows if row and not row.startswith("#")]
    for file, tags in (("nouns", "+Noun+A3pl+P3+Abl"), ("verbs", "+Verb+Neg+Past+A1sg")):
        for row in read_table(ROOT / f"lexicons/{file}.tsv")[::200]:
            try:
                words += uyghur.generate(row["stem"] + tags).forms
            except NoFormError:  # a stem that the lexicon lists only as it stands
                words.append(row["stem"])
    return list(dict.fromkeys(uyghur.convert(word, script) for word in [*words, "déplom", "zumzumgha"]))


def listed_analyses(uyghur, word):
    found = [analysis for analysis in uyghur.analyze(word) if not analysis.guessed]
    return sorted(each.analysis + ("+Old" if each.spelling == "pre-2009" else "") for each in found)


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("tool", [*WEIGHTED_TOOLS, flookup, lt_proc])
def test_the_analyzer_gives_each_analysis_of_analyze_once(exported, uyghur, tmp_path, tool, script):
    expected = {word: listed_analyses(uyghur, word) for word in sample(script)}
    assert sum(map(bool, expected.values())) > 200
    assert [] in expected.values()
    assert any(analysis.endswith("+Old") for analyses in expected.values() for analysis in analyses)
    found = tool(exported / script / "analyzer", list(expected), tmp_path)
    assert {word: sorted(found[word]) for word in expected} == expected


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("tool", [*WEIGHTED_TOOLS, flookup])
def test_the_generator_gives_the_forms_of_generate(exported, uyghur, tmp_path, tool, script):
    analyses = {analysis for word in sample(script) for analysis in listed_analyses(uyghur, word)}
    expected = {each: sorted(uyghur.generate(each).forms) for each in sorted(analyses) if "+Old" not in each}
    found = tool(exported / script / "generator", list(expected), tmp_path)
    assert {analysis: sorted(found[analysis]) for analysis in expected} == expected


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("tool", [*WEIGHTED_TOOLS, flookup])
def test_the_syllabifier_gives_the_breaks_of_syllabify(exported, uyghur, tmp_path, tool, script):
    expected = {word: ["|".join(uyghur.syllabify(word))] for word in sample(script)}
    found = tool(exported / script / "syllabifier", list(expected), tmp_path)
    assert {word: found[word] for word in expected} == expected


# One example for each of the other transducers. test_export_agreement.py has thousands, in one tool.
EXAMPLES = [
    ("latin/guesser", "Zorbatlarning", "zorbat+Noun+A3pl+Pnon+Gen"),
    ("latin/generator", "kitab+Noun+A3pl+Loc", "kitablarda"),
    ("arabic/normalizer", "ﻛﯩﺘﺎﺑﻼﺭ", "كىتابلار"),
    ("latin/hyphenator", "Atilar", "Ati|lar"),
    ("cyrillic/pronouncer", "Саәт", "sɑ.ʔɛt"),
    ("latin/pronouncer", "6-sinip", "ɑl.tin.t͡ʃi si.nip"),
    ("latin/numbers", "%25ke", "yigirme besh pirsentke"),
    ("latin/to-cyrillic", "Ata-Ana", "Ата-Ана"),
    ("latin/to-arabic", "?", "؟"),
    ("cyrillic/to-latin", "ШӘҺӘР", "SHEHER"),
    ("arabic/to-yengi-yeziq", "ئۇيغۇر", "uyƣur"),
]


@pytest.mark.parametrize(("name", "given", "answer"), EXAMPLES)
@pytest.mark.parametrize("tool", [*WEIGHTED_TOOLS, flookup])
def test_each_tool_reads_the_other_transducers(exported, tmp_path, tool, name, given, answer):
    found = tool(exported / name, [given], tmp_path)[given]
    if tool is flookup:
        assert answer in [one.replace("@_SPACE_@", " ") for one in found]
    else:
        assert found[:1] == [answer]


def chain_in(uyghur, chain, script):
    """A suffix is converted after a consonant, where its first vowel gets no hamza."""
    stem, *suffixes = chain.split("+")
    return "+".join([uyghur.convert(stem, script), *(transliterate(f"b{s}", script)[1:] for s in suffixes)])


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("tool", [*WEIGHTED_TOOLS, flookup])
def test_the_lightest_variant_is_the_form_of_attach(exported, uyghur, tmp_path, tool, script):
    chains = [chain_in(uyghur, chain, script) for chain in CHAINS]
    chains += ["kitab+lAr+Hm+DA", "mektep+DHn"] * (script == "latin")
    found = tool(exported / script / "variants", chains, tmp_path)
    for chain in chains:
        assert uyghur.attach(chain).forms[0] in (found[chain] if tool is flookup else found[chain][:1])
    unlisted = chain_in(uyghur, "zumzum+ge", script)
    assert found[unlisted] == list(uyghur.attach(unlisted).forms), "one result, not one for each word class"


@pytest.mark.parametrize(
    ("script", "word"), [("latin", "Mëning"), ("latin", "Ëlip"), ("latin", "Sa’et"), ("cyrillic", "Өйгә")]
)
def test_the_analyzer_reads_capitals_and_common_spellings(exported, uyghur, tmp_path, script, word):
    found = hfst_optimized_lookup(exported / script / "analyzer", [word], tmp_path)
    assert sorted(found[word]) == listed_analyses(uyghur, word) != []


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("name", NAMES)
def test_the_lookup_files_have_room_for_hfst_to_convert_them(exported, name, script):
    machine = Transducer(exported / script / f"{name}.hfstol")
    room = 6 * len(machine.symbols)
    assert machine.data[machine.arcs_start - room : machine.arcs_start] == b"\xff" * room


def test_hfst_converts_a_lookup_file_within_its_memory(exported, tmp_path):
    need("valgrind", "hfst-fst2fst")
    convert = f"hfst-fst2fst -t {exported}/latin/syllabifier.hfstol -o back.hfst"
    shell(f"valgrind -q --error-exitcode=1 --undef-value-errors=no {convert}", tmp_path)
    assert shell("hfst-lookup -q back.hfst", tmp_path, "kitablar\n").split()[1] == "ki|tab|lar"


def test_export_after_pynini_is_refused_instead_of_hanging(tmp_path):
    program = "import pynini; from uyghur_fst.compiling.exporting import export; export('.')"
    assert shell(f'! python -c "{program}" 2>&1', tmp_path).endswith("import hfst first\n")


def test_a_listed_pair_has_each_analysis_once(exported, tmp_path):
    found = hfst_optimized_lookup(exported / "latin/analyzer", ["ata-anilar"], tmp_path)["ata-anilar"]
    assert found.count("ata-ana+Noun+A3pl+Pnon+Nom") == 1


def test_open_stems_are_not_exported(exported, tmp_path):
    analyses = ["*zumzum+Noun+A3pl+Pnon+Nom", "zumzum+Noun+A3pl+Pnon+Nom"]
    assert not hfst_optimized_lookup(exported / "latin/generator", analyses, tmp_path)
    assert not hfst_optimized_lookup(exported / "latin/variants", ["*zumzum+lar"], tmp_path)


def test_each_script_has_a_folder_and_the_arabic_files_stand_beside_them(exported):
    assert {path.name for path in exported.iterdir()} == files_of("arabic") | set(SCRIPTS)
    for script in SCRIPTS:
        assert {path.name for path in (exported / script).iterdir()} == files_of(script)
    assert all((exported / file).samefile(exported / "arabic" / file) for file in files_of("arabic"))


def test_export_names_each_step_as_it_starts(exported):
    steps = (exported.parent / "progress.txt").read_text("utf-8").splitlines()
    assert steps[0] == "uyghur-fst: writing export/arabic/analyzer (1 of 36)"
    assert len(steps) == len(list(exported.glob("*/*.hfstol")))


def test_one_script_goes_in_the_folder_itself_and_spares_linked_files(exported, tmp_path):
    """The syllabifier stands for them all, which would take another export's time."""
    folder = tmp_path / "ئۇيغۇر"
    folder.mkdir()
    (tmp_path / "earlier").write_text("an earlier export")
    os.link(tmp_path / "earlier", folder / "syllabifier.att")
    (tmp_path / "export_one.py").write_text(
        "from uyghur_fst.cli import main\n"
        "from uyghur_fst.compiling.export_machines import MACHINES\n"
        "for name in MACHINES.keys() - {'syllabifier'}: del MACHINES[name]\n"
        "main()\n"
    )
    ascii_locale = "LC_ALL=C PYTHONUTF8=0 PYTHONCOERCECLOCALE=0"
    shell(f"{ascii_locale} python export_one.py export {folder.name} --script latin", tmp_path)
    assert {path.name for path in folder.iterdir()} == {
        file for file in files_of("latin") if "syllabifier" in file
    }
    assert (folder / "syllabifier.fst").read_bytes() == (exported / "latin/syllabifier.fst").read_bytes()
    assert (tmp_path / "earlier").read_text() == "an earlier export"


def test_a_file_in_the_way_is_reported(tmp_path):
    (tmp_path / "taken").touch()
    done = run("export", tmp_path / "taken")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "taken: cannot export there" in done.stderr


def blocks(language):
    page = (ROOT / "docs/export.md").read_text("utf-8")
    found = re.findall(rf"^```{language}\n(.*?)^```", page, re.DOTALL | re.MULTILINE)
    assert found
    return found


def test_the_shell_recipes_in_the_docs(exported, tmp_path):
    need(
        "hfst-lookup",
        "foma",
        "apertium-destxt",
        "lt-comp",
        "lt-proc",
        "fstcompose",
        "vislcg3",
        "cg-proc",
        "cg-conv",
    )
    (tmp_path / "export").symlink_to(exported)
    for example in re.split(r"^\$ ", "".join(blocks("console")), flags=re.MULTILINE)[1:]:
        command, _, output = example.partition("\n")
        assert shell(command, tmp_path).strip() == output.strip(), command


def test_the_python_recipe_in_the_docs(exported, tmp_path):
    (tmp_path / "export").symlink_to(exported)
    (tmp_path / "recipe.txt").write_text("".join(blocks("pycon")), "utf-8")
    assert "Test passed" in shell("python -m doctest -v recipe.txt", tmp_path)
