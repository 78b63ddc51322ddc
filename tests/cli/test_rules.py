import json

import cregla


def test_the_list_of_a_day_holds_only_the_version_then_in_force():
    def instruments(day):
        return cregla.list_rules("negative_reconciliation", as_of=day)["instrument"].to_list()

    assert instruments("2000-06-01") == ["CREG 024/1995"]
    assert instruments("2010-05-13") == ["CREG 034/2001"]


def test_the_list_shows_dates_evidence_and_proposals(cli):
    lines = cli("rules", "list", "agc_payment").out.splitlines()
    assert any("creg-064-2000/agc-payment" in line and "secondary / " in line for line in lines)
    assert any("csmem-2007-no-cere/agc-payment" in line and "proposal" in line for line in lines)


def test_show_gives_the_clause_the_cases_and_the_readings(cli):
    shown = cli("rules", "show", "creg-064-2000/agc-payment", "--lang", "es").out
    assert "not-provided: cuando generación_real < generación_programada - holgura_agc" in shown
    assert "de una fuente secundaria" in shown
    assert "Lectura band-edges" in shown
    (rule,) = json.loads(cli("rules", "show", "creg-064-2000/agc-payment", "--json").out)["rules"]
    assert [case["id"] for case in rule["cases"]] == ["not-provided", "above-band", "within-band"]


def test_a_wrong_name_gets_the_nearest(cli):
    printed = cli("rules", "show", "creg-64-2000")
    assert (printed.status, "Did you mean creg-064-2000" in printed.err) == (2, True)


def test_the_schema_describes_both_kinds_of_file(cli):
    schema = json.loads(cli("rules", "schema").out)
    assert len(schema["anyOf"]) == 2
    assert "applies_to" in schema["$defs"]["RuleSpec"]["properties"]
    assert "from" in schema["$defs"]["Effective"]["properties"]


def test_a_new_draft_in_spanish_passes_its_own_scenario(cli, tmp_path):
    folder = tmp_path / "mis reglas"
    assert f'--rules "{folder}"' in cli("rules", "new", folder, "--id", "mio", "--lang", "es").out
    assert "defines: reconciliación_negativa" in (folder / "mio-rules.yaml").read_text("utf-8")
    assert cli("test", "--rules", folder, folder).status == 0
