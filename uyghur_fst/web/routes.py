"""The JSON API. Each route is named after the call of `Uyghur` that answers it."""

from dataclasses import asdict
from functools import cache
from typing import Any, get_args

from flask import Blueprint
from werkzeug.exceptions import RequestEntityTooLarge

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.reinflection.limits import check_limits
from uyghur_fst.resources.tables import table
from uyghur_fst.stemming import METHODS
from uyghur_fst.tagging.tagger import Features
from uyghur_fst.web import glossing
from uyghur_fst.web.fields import MAX_CHARACTERS, MAX_MARKED_CHARACTERS, Fields
from uyghur_fst.web.paradigms import place_of, row_meanings
from uyghur_fst.web.searching import search

Answer = dict[str, Any]

_TAG_COLUMNS = ("tag", "slot", "gloss", "meaning")


def api_routes(uyghur: Uyghur) -> Blueprint:
    api = Blueprint("api", __name__, url_prefix="/api")
    as_typed = cache(uyghur.as_typed)

    def reader(fields: Fields) -> Uyghur:
        return as_typed() if fields.switch("as_typed") else uyghur

    @api.post("/gloss")
    def gloss() -> Answer:
        fields = Fields("text", "script", "as_typed")
        return {"lines": list(glossing.gloss(reader(fields), fields.text("text"), fields.output_script()))}

    @api.post("/lookup")
    def lookup() -> Answer:
        fields = Fields("english", "script")
        return {"stems": search(uyghur, fields.text("english"), fields.output_script())}

    @api.post("/analyze")
    def analyze() -> Answer:
        fields = Fields("text", "context", "script", "as_typed")
        tokens = reader(fields).analyze_text(
            fields.text("text"), fields.output_script(), fields.switch("context")
        )
        return {"tokens": list(tokens)}

    @api.post("/stem")
    def stem() -> Answer:
        fields = Fields("text", "method", "script", "as_typed")
        method = fields.choice("method", METHODS, "context")
        return {
            "words": list(reader(fields).stem(fields.text("text"), method, script=fields.output_script()))
        }

    @api.post("/tag")
    def tag() -> Answer:
        fields = Fields("text", "features", "names", "script", "as_typed")
        features: Features = fields.choice("features", get_args(Features), "all")
        found = reader(fields).tag(
            fields.text("text"), None, fields.output_script(), features, fields.switch("names")
        )
        return {"sentences": list(found)}

    @api.post("/explain")
    def explain() -> Answer:
        fields = Fields("word", "script", "as_typed")
        return asdict(reader(fields).explain(fields.word("word"), fields.output_script()))

    @api.post("/suggest")
    def suggest() -> Answer:
        fields = Fields("word", "limit", "script")
        found = uyghur.suggest(fields.word("word"), fields.count("limit", 5), fields.output_script())
        return {"suggestions": found}

    @api.post("/syllabify")
    def syllabify() -> Answer:
        return {"syllables": uyghur.syllabify(Fields("word").word("word"))}

    @api.post("/paradigm")
    def paradigm() -> Answer:
        fields = Fields("lemma", "pos", "script", "analysis")
        tables = uyghur.paradigm(fields.lemma("lemma"), fields.optional_text("pos"), fields.output_script())
        analysis = fields.optional_text("analysis")
        return {
            "paradigms": [asdict(one) | {"row_meanings": row_meanings(one)} for one in tables],
            "place": place_of(analysis, tables) if analysis else None,
        }

    @api.post("/convert")
    def convert() -> Answer:
        fields = Fields("text", "to")
        return {"text": uyghur.convert(fields.text("text"), fields.script("to"))}

    @api.post("/uninflect")
    def uninflect() -> Answer:
        fields = Fields("text", "keep_tags", "script")
        marked = uyghur.uninflect(fields.text("text"), fields.switch("keep_tags"), fields.output_script())
        return {"text": marked.text}

    @api.post("/reinflect")
    def reinflect() -> Answer:
        fields = Fields("text", "best", "script")
        text, best = fields.text("text", MAX_MARKED_CHARACTERS), fields.count("best", 1)
        try:
            check_limits(text, best)
        except UyghurError as error:
            raise RequestEntityTooLarge(str(error)) from None
        return {"reinflections": uyghur.reinflect(text, best, script=fields.output_script())}

    @api.get("/tags")
    def tags() -> Answer:
        return {"tags": [{column: row[column] for column in _TAG_COLUMNS} for row in table("tags")]}

    @api.get("/limits")
    def limits() -> Answer:
        return {"characters": MAX_CHARACTERS, "marked_characters": MAX_MARKED_CHARACTERS}

    return api
