"""The exported dictionary in the real programs, by the recipes of docs/hunspell.md."""

import json
import os
import random
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from zipfile import ZipFile

import pytest
from command_line import run
from doc_examples import blocks, shell_examples, shell_output, trimmed
from places import FIXTURES, ROOT
from programs import need
from shell_commands import shell

from uyghur_fst import NoFormError
from uyghur_fst.morphology.lexicon import read_lexicon
from uyghur_fst.morphology.sounds import write
from uyghur_fst.plugins.hunspell.counting import chain_table
from uyghur_fst.plugins.hunspell.extension import LOCALES
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import SCRIPTS

PAGE = ROOT / "docs" / "hunspell.md"
UTF8 = {"LC_ALL": "C.UTF-8"}
# One of each way in which a stem or its joint changes.
LEMMAS = {
    "kitablirimizda": "kitab",
    "balilirining": "bala",
    "qelimim": "qelem",
    "burnum": "burun",
    "heqqi": "heq",
    "arzuyum": "arzu",
    "süyi": "su",
    "éliwatimen": "al",
    "kelmidinglar": "kel",
    "qoyalaydu": "qoy",
    "dédim": "de",
    "méning": "men",
    "uninggha": "u",
    "meydan'gha": "meydan",
    "sa'etler": "sa'et",
    "xizmetchilirimiz": "xizmetchi",
    "ata-anisi": "ata-ana",
    "zorbatlarning": "zorbat",
}
WRONG = ["mektepdin", "kitabler", "qelemim", "buruni", "öyqa", "qolim", "keldimlar", "zorbatke"]


def recipe(language, start):
    (found,) = (block for block in blocks(PAGE, language) if block.startswith(start))
    return found


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The manual's command, with a user's lexicon, where nothing that compiles can be imported."""
    made = tmp_path_factory.mktemp("hunspell")
    program = (
        "import sys; sys.modules.update(hfst=None, pynini=None); from uyghur_fst.cli import main; main()"
    )
    arguments = [*shlex.split(recipe("sh", "uyghur-fst"))[1:], "--lexicon", FIXTURES / "lexicon-format-1.tsv"]
    with (made / "progress.txt").open("w") as progress:
        command = [sys.executable, "-c", program, *arguments]
        subprocess.run(command, cwd=made, check=True, timeout=900, stderr=progress)
    return made


@pytest.fixture
def home(folder):
    """A copy of the export, and the user who owns it. PostgreSQL and unopkg refuse to run as root."""
    user = "nobody" if os.getuid() == 0 else None
    with tempfile.TemporaryDirectory() as made:
        shutil.copytree(folder / "dictionary", Path(made, "dictionary"))
        if user:
            shutil.chown(made, user)
        yield Path(made), user


@pytest.fixture(params=SCRIPTS)
def script(request):
    return request.param


def spelled(uyghur, words, script):
    return [uyghur.convert(word, script) for word in words]


def hunspell(folder, script, option, words):
    need("hunspell")
    return shell(f"hunspell -d dictionary/{script}/ug {option} 2>&1", folder, "\n".join(words) + "\n")


def stems(folder, script, words):
    found = defaultdict(set)
    for word, *stem in map(str.split, trimmed(hunspell(folder, script, "-s", words))):
        found[word].update(stem)
    return found


def test_the_chains_still_belong_to_the_grammar(uyghur):
    def generates(analysis):
        try:
            return bool(uyghur.generate(analysis))
        except NoFormError:
            return False

    stems = ["kitab+Noun", "yaz+Verb", "oqu+Verb", "yaxshi+Adj", "ikki+Num", "men+Pron", "bu+Pron", "i+Verb"]
    chains = [row["tags"] for row in table("suffix-chains")[:1000:5]]
    lost = [tags for tags in chains if not any(generates(stem + tags) for stem in stems)]
    assert len(lost) < len(chains) / 20, "count the chains again, as docs/hunspell.md says"


def test_chains_are_counted_once_for_each_distinct_known_word(tmp_path):
    (tmp_path / "text.txt").write_text("Kitablar 12\nkitablar, mektepler keldim zorblaxlar\n", "utf-8")
    assert chain_table([str(tmp_path / "text.txt")]).splitlines()[2:] == [
        "tags\twords",
        "+A3pl+Pnon+Nom\t2",
        "+Pos+Past+A1sg\t1",
    ]


def test_bad_requests_get_one_line(tmp_path):
    (tmp_path / "file").touch()
    done = run("export", tmp_path / "file", "--format", "hunspell")
    assert done.returncode == 2 and "cannot export there" in done.stderr and done.stderr.count("\n") == 1
    done = run("export", tmp_path, "--lexicon", FIXTURES / "lexicon-format-1.tsv")
    assert done.returncode == 2 and "--format hunspell" in done.stderr


@pytest.mark.slow
def test_export_names_each_step_as_it_starts(folder):
    steps = (folder / "progress.txt").read_text("utf-8").splitlines()
    assert steps[:2] == [
        "uyghur-fst: inflecting every lemma",
        "uyghur-fst: writing dictionary/arabic/ug (1 of 3)",
    ]


@pytest.mark.slow
def test_the_files_carry_the_notices(folder):
    notice = (folder / "dictionary/NOTICE").read_text("utf-8")
    assert "Copyright (c) 2022 Uyghur" in notice
    affixes = (folder / "dictionary/ug.aff").read_text("utf-8")
    assert all(f"# {line}" in affixes for line in trimmed(notice))
    with ZipFile(folder / "dictionary/arabic/ug.oxt") as packed:
        assert (packed.read("NOTICE").decode(), packed.read("ug.aff").decode()) == (notice, affixes)


@pytest.mark.slow
def test_the_manuals_hunspell_commands(folder):
    need("hunspell")
    for command, shown in shell_examples(PAGE):
        assert trimmed(shell_output(command, folder, **UTF8)) == trimmed(shown), command


@pytest.mark.slow
def test_hunspell_flags_wrong_forms_and_finds_our_lemmas(folder, uyghur, script):
    words, lemmas, wrong = (spelled(uyghur, some, script) for some in (LEMMAS, LEMMAS.values(), WRONG))
    capitals = [change(word) for word in words for change in (str.capitalize, str.upper)]
    assert hunspell(folder, script, "-l", words + capitals + wrong).split() == wrong
    found = stems(folder, script, words)
    assert [word for word, lemma in zip(words, lemmas, strict=True) if lemma not in found[word]] == []


@pytest.mark.slow
def test_a_listed_derivation_does_not_give_its_base_too(folder):
    found = stems(folder, "latin", ["xizmetchilirimiz", "bashlighan", "qandurdi", "yazghuchigha"])
    assert list(found.values()) == [{"xizmetchi"}, {"bashla"}, {"qandur"}, {"yazghuchi"}]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("script", "text"),
    [
        ("arabic", "ﻛﯩﺘﺎﺑﻼﺭ كىـــتابلار كىتاب\u200cلار کىتابلار مەكتەپ-كىتابلار 2009-يىلى"),
        ("latin", "sa’etler këlidu ko\u0308zi 'kitablar' kitab\u00adlar mektep-kitablar 2009-yili"),
    ],
)
def test_hunspell_takes_words_as_people_type_them(folder, script, text):
    assert hunspell(folder, script, "-l", [text]) == ""


@pytest.mark.slow
def test_hunspell_takes_what_the_generator_makes(folder, uyghur, script):
    chance = random.Random(1)
    chains = [row["tags"] for row in table("suffix-chains")[:1500] if not row["tags"].startswith("^DB")]
    forms = []
    for name, word_class in (("nouns", "Noun"), ("verbs", "Verb"), ("adjectives", "Adj")):
        entries = [one for one in read_lexicon(ROOT / f"lexicons/{name}.tsv", word_class) if not one.usage]
        for entry in chance.choices(entries, k=1000):
            try:
                analysis = f"{write(entry.stem, 'latin')}+{word_class}{chance.choice(chains)}"
                forms += uyghur.generate(analysis, script).forms
            except NoFormError:
                continue
    forms = list(filter(uyghur.is_word, forms))
    assert len(forms) > 500
    # A form is lost where a listed lemma takes its derivation over, and has no such chain on record.
    assert len(hunspell(folder, script, "-l", forms).split()) < len(forms) / 100


def lucene(folder, script, words):
    """The terms that the manual's recipe gives each word."""
    need("java")
    if not list(Path("/usr/share/java").glob("lucene-core-8*.jar")):
        need("liblucene8-java")
    (folder / "Stem.java").write_text(recipe("java", "import"), "utf-8")
    command = recipe("sh", "CLASSPATH").replace("latin", script)
    terms = shell(command, folder, " 0 ".join(words)).split("\n0\n")
    return {word: set(some.split()) for word, some in zip(words, terms, strict=True)}


@pytest.mark.slow
def test_lucene_finds_the_lemmas_that_hunspell_does(folder, uyghur, script):
    words = spelled(uyghur, [word for word in LEMMAS if "-" not in word], script)
    found = stems(folder, script, words)
    terms = lucene(folder, script, list(map(str.capitalize, words)))
    assert list(terms.values()) == [found[word] for word in words]


@pytest.mark.slow
def test_lucene_finds_hyphenated_lemmas_and_the_words_of_a_pair(folder, uyghur, script):
    entries = (folder / "dictionary" / script / "ug.dic").read_text("utf-8").split()[1:]
    pairs = [word for entry in entries if "-" in (word := entry.partition("/")[0])]
    assert len(pairs) > 5000
    wanted = [("ata-anisi", "ata-ana"), ("2010-yili", "yil"), ("mektep-kitablar", "kitab")]
    lemmas = dict(spelled(uyghur, pair, script) for pair in wanted) | {pair: pair for pair in pairs}
    terms = lucene(folder, script, list(lemmas))
    assert [word for word, lemma in lemmas.items() if lemma not in terms[word]] == []


@pytest.mark.slow
def test_the_encoding_and_the_type_of_flags_come_before_the_notices(folder, script):
    """Lucene 9 and later look for them only in the first 30,720 bytes."""
    assert (folder / "dictionary" / script / "ug.aff").read_bytes().startswith(b"SET UTF-8\nFLAG num\n")


def relocated_postgresql(root):
    """Its programs find their files beside themselves, so a copy leaves the system's folders alone."""
    need("pg_config")
    programs, libraries, shared = map(Path, shell("pg_config --bindir --pkglibdir --sharedir", root).split())
    need(str(programs / "postgres"))
    moved = {path: root / path.relative_to("/") for path in (programs, libraries, shared)}
    shutil.copytree(
        shared, moved[shared], ignore_dangling_symlinks=True, ignore=shutil.ignore_patterns("man")
    )
    shutil.copytree(programs, moved[programs])
    moved[libraries].parent.mkdir(parents=True, exist_ok=True)
    moved[libraries].symlink_to(libraries)
    return moved[programs], moved[shared]


@pytest.mark.slow
def test_postgresql_finds_the_lemmas_that_hunspell_does(folder, home, uyghur, monkeypatch):
    root, user = home
    programs, shared = relocated_postgresql(root)
    for name in [name for name in os.environ if name.startswith("PG")]:
        monkeypatch.delenv(name)
    variables = {
        "PATH": f"{programs}:{os.environ['PATH']}",
        "PGHOST": str(root),
        "PGDATA": str(root / "data"),
    }
    assert shell("pg_config --sharedir", root, **variables).strip() == str(shared)

    def ask(sql):
        return shell("psql -qtAX -v ON_ERROR_STOP=1 postgres", root, sql, user, **variables).splitlines()

    start = f"initdb -N -A trust && pg_ctl -w -l log -o \"-k {root} -c listen_addresses=''\" start"
    shell(start, root, user=user, **variables)
    try:
        shell(recipe("sh", "cp"), root, **variables)
        assert ask(recipe("sql", "CREATE")) == ["t"]
        for script in SCRIPTS:
            shell(recipe("sh", "cp").replace("dictionary/", f"dictionary/{script}/"), root, **variables)
            words = spelled(uyghur, [*LEMMAS, *WRONG], script)
            lemmas = ask(
                "".join(f"SELECT array_to_string(ts_lexize('uyghur', $${w}$$), ' ');" for w in words)
            )
            found = stems(folder, script, words)
            assert [set(some.split()) for some in lemmas] == [found[word] for word in words]
    finally:
        shell("pg_ctl -w -m immediate stop", root, user=user, **variables)


@pytest.mark.slow
def test_libreoffice_installs_the_extensions_and_checks_each_script(home, uyghur):
    need("soffice", "unopkg", "/usr/bin/python3")
    root, user = home
    variables = {"HOME": str(root), "XDG_CONFIG_HOME": str(root), "XDG_CACHE_HOME": str(root)}
    for script in SCRIPTS:
        command = recipe("sh", "unopkg").replace("dictionary/", f"dictionary/{script}/")
        shell(command, root, user=user, **variables)
    shutil.copy(FIXTURES / "ask_libreoffice.py", root)
    asked = {LOCALES[script]: spelled(uyghur, [*LEMMAS, "mektepdin"], script) for script in SCRIPTS}
    answers = json.loads(
        shell("/usr/bin/python3 ask_libreoffice.py", root, json.dumps(asked), user, **variables)
    )
    for script in SCRIPTS:
        *right, suggestions = answers[LOCALES[script]]
        assert right == [None] * len(LEMMAS)
        assert uyghur.convert("mekteptin", script) in suggestions
