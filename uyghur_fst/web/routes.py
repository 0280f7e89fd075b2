"""The JSON API. Each route is named after the call of `Uyghur` that answers it."""

from dataclasses import asdict
from typing import Any, get_args

from flask import Blueprint
from werkzeug.exceptions import RequestEntityTooLarge

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.reinflection.limits import check_limits
from uyghur_fst.resources.tables import table
from uyghur_fst.stemming import METHODS
from uyghur_fst.tagging.tagger import Features
from uyghur_fst.web import glossing
from uyghur_fst.web.fields import Fields

Answer = dict[str, Any]

_TAG_COLUMNS = ("tag", "slot", "gloss", "meaning")


def api_routes(uyghur: Uyghur) -> Blueprint:
    api = Blueprint("api", __name__, url_prefix="/api")

    @api.post("/gloss")
    def gloss() -> Answer:
        fields = Fields("text", "script")
        return {"lines": list(glossing.gloss(uyghur, fields.text("text"), fields.output_script()))}

    @api.post("/analyze")
    def analyze() -> Answer:
        fields = Fields("text", "context", "script")
        tokens = uyghur.analyze_text(fields.text("text"), fields.output_script(), fields.switch("context"))
        return {"tokens": list(tokens)}

    @api.post("/stem")
    def stem() -> Answer:
        fields = Fields("text", "method", "script")
        method = fields.choice("method", METHODS, "context")
        return {"words": list(uyghur.stem(fields.text("text"), method, script=fields.output_script()))}

    @api.post("/tag")
    def tag() -> Answer:
        fields = Fields("text", "features", "names", "script")
        features: Features = fields.choice("features", get_args(Features), "all")
        found = uyghur.tag(
            fields.text("text"), None, fields.output_script(), features, fields.switch("names")
        )
        return {"sentences": list(found)}

    @api.post("/explain")
    def explain() -> Answer:
        fields = Fields("word", "script")
        return asdict(uyghur.explain(fields.word("word"), fields.output_script()))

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
        fields = Fields("lemma", "pos", "script")
        tables = uyghur.paradigm(fields.word("lemma"), fields.optional_text("pos"), fields.output_script())
        return {"paradigms": tables}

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
        text, best = fields.text("text"), fields.count("best", 1)
        try:
            check_limits(text, best)
        except UyghurError as error:
            raise RequestEntityTooLarge(str(error)) from None
        return {"reinflections": uyghur.reinflect(text, best, script=fields.output_script())}

    @api.get("/tags")
    def tags() -> Answer:
        return {"tags": [{column: row[column] for column in _TAG_COLUMNS} for row in table("tags")]}

    return api
