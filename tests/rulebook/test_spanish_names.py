"""Whatever names a quantity accepts its Spanish name too, and goes on with the id."""

import pytest
import yaml
from pydantic import BaseModel

from cregla.errors import CreglaError
from cregla.language.writer import write
from cregla.rulebook.fields import Text
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.schema import InstrumentSpec, RuleFile
from cregla.rulebook.yaml_source import read_document
from cregla.wording import speaking
from toy_market import instrument


@pytest.fixture
def load(tmp_path):
    def with_rules(text, draft=None):
        (tmp_path / "draft.yaml").write_text(yaml.dump(draft or instrument("draft")))
        (tmp_path / "rules.yaml").write_text(f"instrument: draft\n{text}", "utf-8")
        return load_rulebook([tmp_path])

    return with_rules


@pytest.mark.parametrize(
    "text",
    [
        "negative_reconciliation",
        "reconciliación_negativa",
        " Reconciliacion  NEGATIVA",
        "Negative reconciliation",
    ],
)
def test_a_name_is_found_whatever_its_case_accents_or_spaces(text):
    assert load_rulebook().vocabulary.named(text).name == "negative_reconciliation"


def test_the_name_to_type_is_in_the_readers_language():
    vocabulary = load_rulebook().vocabulary
    assert vocabulary.named("precio") is None
    assert vocabulary.named("precio de bolsa").local_name == "spot_price"
    with speaking("es"):
        assert vocabulary.named("spot_price").local_name == "precio_de_bolsa"


def test_a_rule_written_in_spanish_alone_resolves_to_ids(load):
    draft = instrument("draft")
    draft["clauses"][0] |= {"not_encoded": "Falta el parágrafo.", "may_affect": "Precio de bolsa"}
    book = load(
        """
quantities:
  base: {label: {es: Base gravable}, name_es: base_de_liquidación, grain: recurso-hora, unit: COP}
  tasa: {label: Tasa, grain: agente-día, unit: COP, ledger: {party: pays}}
rules:
  - {id: base, defines: Base de liquidación, clause: art-1, formula: reconciliacion_negativa}
  - id: tasa
    defines: tasa
    clause: art-1
    formula: sum(base de liquidación if Precio_de_Bolsa > 0 else 0, by=(agente, día), where=verdadero)
""",
        draft,
    )
    base, tasa = book.rules["draft/base"], book.rules["draft/tasa"]
    assert (base.quantity, base.same_day_inputs) == ("base", {"negative_reconciliation"})
    assert tasa.same_day_inputs == {"base", "spot_price", "plant_agent"}
    assert base.cases[0].then.text == "reconciliacion_negativa"
    assert base.clause.spec.may_affect == ("spot_price",)
    assert str(book.vocabulary.quantities["base"].label) == "Base gravable"


def test_a_users_quantity_keeps_a_name_that_is_also_a_bundled_spanish_name(load):
    book = load("""
quantities:
  precio_de_bolsa: {label: Mi precio, grain: system-hour, unit: COP/kWh}
  doble: {label: Doble, grain: system-hour, unit: COP/kWh}
rules:
  - {id: doble, defines: doble, clause: art-1, formula: 2 * precio_de_bolsa}
""")
    assert book.rules["draft/doble"].same_day_inputs == {"precio_de_bolsa"}
    with speaking("es"):
        assert book.vocabulary.quantities["spot_price"].local_name == "precio_de_bolsa_nacional"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("spanish_names: {demand: Precio de Bolsa}", "is also at"),
        ("spanish_names: {demanda: consumo}", "unknown quantity demanda"),
        ("spanish_names: {demand: a/b}", "is not well formed"),
        ("labels: {tema: {}}", "write its words"),
    ],
)
def test_a_name_that_could_mislead_is_refused(load, text, cause):
    with pytest.raises(CreglaError, match=cause):
        load(text)


def test_every_bundled_quantity_entity_and_value_has_a_spanish_name_that_leads_back_to_it():
    vocabulary = load_rulebook().vocabulary
    quantities = vocabulary.quantities.values()
    assert [q.name for q in quantities if not q.name_es or vocabulary.named(q.name_es) is not q] == []
    assert [kind for kind in vocabulary.entities if not vocabulary.entity_names.spanish(kind)] == []
    for values in {quantity.type.values for quantity in quantities if quantity.type.values}:
        assert {
            vocabulary.value_named(vocabulary.spanish_values[value][0], values) for value in values
        } == values


def test_every_bundled_text_is_written_in_both_languages():
    def texts(model, written):
        if isinstance(model, Text):
            yield written
        elif isinstance(model, BaseModel):
            for name in model.model_fields_set:
                yield from texts(getattr(model, name), written[type(model).model_fields[name].alias or name])
        elif isinstance(model, dict | tuple) and not isinstance(written, str):
            for key in model if isinstance(model, dict) else range(len(model)):
                yield from texts(model[key], written[key])

    found = []
    for name, content in load_rulebook().files.items():
        written = read_document(name, content).data
        found += texts(
            (InstrumentSpec if "clauses" in written else RuleFile).model_validate(written), written
        )
    assert len(found) > 500
    assert [
        text for text in found if not (isinstance(text, dict) and text.get("en") and text.get("es"))
    ] == []


def test_a_text_value_may_be_written_in_spanish(load):
    book = load("""
quantities:
  quema: {label: Quema, grain: planta-día, type: boolean}
rules:
  - {id: quema, defines: quema, clause: art-1, formula: "tecnología in ('Termica', 'cogeneración')"}
""")
    assert write(book.rules["draft/quema"].cases[0].then.node) == "technology in ('thermal', 'cogeneration')"
