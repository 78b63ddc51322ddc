from cregla.render import rules_json
from cregla.render.derivation_json import Json
from cregla.rulebook.lookup import Entry
from cregla.rulebook.model import Rulebook


def entry_json(entry: Entry, rulebook: Rulebook, _voice: object) -> Json:
    return rules_json.entry_json(entry, rulebook)
