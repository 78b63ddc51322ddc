"""An invented ASIC day that holds together: two generators, three retailers and an exporter."""

from facts.asic_samples import agent_table, system_table

SYSTEM = {
    "PBNA": 100, "MPON": 100, "MPOT": 110, "MPOI": 110, "PBTIE": 110, "CBNA": 600,
    "VVRG": 9000, "VCRG": 5000, "VAGC": 3000, "VRCL": 400, "MRCL": 40, "DESV": 1200,
    "VREC": 6600, "VRET": 6000,
}  # fmt: skip
AGENTS = {
    "EBNF;HIDG": 400, "VENF;HIDG": 40000, "EBNF;TERG": 200, "VENF;TERG": 20000,
    "EBNC;NORC": 100, "VENC;NORC": 10000, "EBNC;SURC": 200, "VENC;SURC": 20000,
    "EBNC;ESTC": 300, "VENC;ESTC": 30000,
    "VCBTIE;EXPC": 5500, "VVBTIE;HIDG": 5500,
    "MCRCPICAS;HIDG": 50, "VCRCPICAS;HIDG": 5000, "MVRCPICAS;TERG": 50, "VVRCPICAS;TERG": 9000,
    "VAGC;HIDG": 3000, "MRCL;HIDG": 30, "VRCL;HIDG": 300, "MRCL;TERG": 10, "VRCL;TERG": 100,
    "VCDS;TERG": 1200, "MDPE;NORC": 100, "MDPE;SURC": 100, "MDPE;ESTC": 200, "MDPE;EXPC": 48,
    "VVDS;NORC": 300, "VVDS;SURC": 300, "VVDS;ESTC": 600,
    "DCNR;NORC": 100, "DCNR;SURC": 150, "DCNN;SURC": 50, "DCNN;ESTC": 300,
    "DISAR;NORC": 1000, "DISAR;SURC": 2000, "DISAR;ESTC": 3000, "VR15A;EXPC": 600, "DISAR;EXPC": 600,
    "ALINDC;NORC": 0,
}  # fmt: skip


def in_hour(usual, hour, value):
    return [value if each == hour else usual for each in range(1, 25)]


def write_day(root, agents=(), system=(), system_version="tx2", keep=lambda key: True):
    folder = root / "2023-10"
    folder.mkdir(exist_ok=True)
    rows = {key: values for key, values in (AGENTS | dict(agents)).items() if keep(key)}
    files = {
        f"trsd1002.{system_version}": system_table(SYSTEM | dict(system)),
        "tgrl1002.tx2": agent_table(rows),
        "adem1002.tx2": agent_table({"DCTIE;EXPC": 50}),
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="latin-1")
    return folder
