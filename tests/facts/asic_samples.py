"""A small invented day in ASIC's layouts."""

import io
import zipfile

HOURS = ";".join(f"HORA {hour:02}" for hour in range(1, 25))
CLIQ_HEADER = "AGENTE;TIPO AGENTE;VENTAS BOLSA kwh;VENTAS BOLSA $;VENTAS DESVIACION $;COMPRAS BOLSA $\n"


def _table(header, rows):
    """Each row is its keys and either one value for every hour, or the first hours' values."""
    lines = [f"{header};CONTENIDO;{HOURS}"]
    for keys, values in rows.items():
        cells = [*values, *[""] * (24 - len(values))] if isinstance(values, list) else [values] * 24
        lines.append(";".join([keys, "Energía, en $.", *map(str, cells)]))
    return "\n".join(lines) + "\n"


def system_table(rows):
    return _table("CODIGO", rows)


def agent_table(rows):
    return _table("CODIGO;AGENTE", rows)


TRSD = system_table({"CBNA": 10, "MPON $/KWH": "100.5", "MVRG": 1, "PBNA": "100.5", "VVRG": "100.25"})
TGRL_ROWS = {
    "EBNC;AAAC": 10,
    "EBNF;BBBG": 10,
    "MVTB;BBBG": 10,
    "VENC;AAAC": 1005,
    "VENF;BBBG": 1005,
    "VVTB;BBBG": 1005,
}
TGRL = agent_table(TGRL_ROWS)
ADEM = agent_table({"DCTIE;AAAC": 3, "DMRE;AAAC": 7, "PRRE;AAAC": 1})
CLIQ = CLIQ_HEADER + "AAAC;C;0;0;0;24120\n"
DAY = {"trsd1001.tx2": TRSD, "tgrl1001.tx2": TGRL, "adem1001.Tx2": ADEM, "cliq1001.tx2": CLIQ}


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in files.items():
            package.writestr(name, content)
    return packed.getvalue()
