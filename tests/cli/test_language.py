import errno
import re
import subprocess
import sys

import pytest
import typer

import cregla.api.verify
from cregla.cli import build_app

ENGLISH = re.compile(
    r"(?<![-\w])(the|of|and|is|for|with|this|to|not|should|usage|options?|arguments?|commands?|required|default"
    r"|missing|invalid|path|date|file|dir|run|value)\b",
    re.IGNORECASE,
)


def commands(command=None, words=()):
    command = command or typer.main.get_command(build_app())
    yield words, command
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from commands(subcommand, (*words, name))


@pytest.mark.parametrize(
    ("words", "command"), [pytest.param(*found, id=" ".join(found[0]) or "cregla") for found in commands()]
)
def test_no_help_is_left_in_english(cli, words, command):
    printed = cli(*words, "--help", "--lang", "es")
    spanish = " ".join(printed.out.split())
    texts = [command.help, *(parameter.help for parameter in command.params if parameter.help)]
    assert printed.status == 0
    assert [text for text in texts if " ".join(text.split()) in spanish] == []
    assert ENGLISH.findall(spanish) == []
    assert "--lang en|es" in spanish


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("setle", "¿Quiso decir 'settle'"),
        ("zzz", "No existe el comando 'zzz'"),
        ("--", "Falta el comando"),
        ("rules", "Comandos:"),
        ("settle", "Falta el argumento 'RUTA...'"),
        ("settle x", "Falta la opción '--out'"),
        ("settle x --out", "'--out' necesita un valor"),
        ("settle x --ou y", "opciones parecidas"),
        ("settle x -z", "No existe la opción -z"),
        ("verify x --json=1", "'--json' no lleva valor"),
        ("verify my data", "Sobran argumentos (data)"),
        ("serve x --port a", "debe ser un número entero"),
        ("serve x --port 70000", "menor o igual que 65535"),
        ("serve x --port -1", "mayor o igual que 0"),
        ("rules schema x", "'x' no está entre"),
        ("admit x --assume a", "falta el valor"),
    ],
)
def test_a_mistaken_line_is_answered_in_spanish(cli, monkeypatch, line, told):
    monkeypatch.setenv("CREGLA_LANG", "es_CO.UTF-8")
    printed = cli(*line.split())
    assert (printed.status, told in printed.err, ENGLISH.findall(printed.err)) == (2, True, [])


@pytest.mark.parametrize("line", ["--lang es rules show", "rules --lang=es show", "rules show --lang es"])
def test_the_flag_stands_anywhere_and_lasts_one_command(cli, line):
    assert "Falta el argumento 'NOMBRE'" in cli(*line.split()).err
    assert "Missing argument 'NAME'" in cli("rules", "show").err


def test_the_flag_outranks_the_environment_and_takes_only_our_languages(cli, monkeypatch):
    monkeypatch.setenv("CREGLA_LANG", "es")
    assert cli("--help", "--lang", "en").out.startswith("Usage:")
    for wrong in (["--lang", "fr"], ["--lang"]):
        printed = cli("rules", "list", *wrong)
        assert (printed.status, "escriba --lang es" in printed.err) == (2, True)


@pytest.mark.parametrize(
    ("error", "told"),
    [
        (MemoryError(), "se quedó sin memoria"),
        (OSError(errno.EACCES, "Permission denied", "x"), "x: No hay permiso"),
    ],
)
def test_what_the_system_refuses_is_told_without_a_traceback(cli, monkeypatch, error, told):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr(cregla.api.verify, "verify", fail)
    printed = cli("verify", "x", "--lang", "es")
    assert (printed.status, told in printed.err) == (2, True)


def test_help_loads_no_heavy_library():
    probe = (
        "import atexit, sys; atexit.register(lambda: print(*sys.modules)); import cregla.cli as c; c.main()"
    )
    done = subprocess.run([sys.executable, "-c", probe, "settle", "--help", "--lang=es"], capture_output=True)
    assert done.returncode == 0
    assert {b"polars", b"numpy", b"rich", b"yaml"}.isdisjoint(done.stdout.split())
