"""A comparison's tables, with their values still as numbers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

import polars as pl

from cregla.analysis.comparison.result import Comparison
from cregla.views.comparison import words
from cregla.views.wording import Voice

Style = Literal["text", "pesos", "count", "number"]
Record = Mapping[str, Any]
Row = Sequence[Any]


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[tuple[str, Style]]
    rows: Sequence[Row]
    total: Row | None = None

    def shown(self, row: Row, voice: Voice) -> list[str]:
        return [_shown(value, style, voice) for value, (_, style) in zip(row, self.columns, strict=True)]


def _shown(value: Any, style: Style, voice: Voice) -> str:
    if isinstance(value, Decimal | int) and style != "text":
        return voice.number(value, {"pesos": 2, "count": 0, "number": 4}[style])
    return ("" if style == "text" else "—") if value is None else str(value)


class Tables:
    def __init__(self, comparison: Comparison, voice: Voice) -> None:
        self.comparison, self.compared, self.voice = comparison, comparison.compared, voice
        say = voice.say
        self.headings = {
            "concept": say("Concept", "Concepto"),
            "agent": say("Agent", "Agente"),
            "plant": say("Plant", "Planta"),
            "group": say("Technology or activity", "Tecnología o actividad"),
            "month": say("Month", "Mes"),
        }
        self.step_names = [
            words.step_name(step.changes, self.compared, voice) for step in comparison.tally.steps
        ]

    def label(self, record: Record, by: str) -> str:
        value, say = record[by], self.voice.say
        if value is None:
            return {
                "agent": say("(no agent)", "(sin agente)"),
                "plant": say("(no plant)", "(sin planta)"),
            }.get(by, say("(unclassified)", "(sin clasificar)"))
        if by == "group" and (label := self.compared.vocabulary.labels.get(value)):
            return self.voice.text(label)
        name = self.compared.parties.names.get(by, {}).get(value, value)
        return f"{value:%Y-%m}" if by == "month" else f"{value} ({name})" if name != value else str(value)

    def totals(self, *by: str, frame: pl.DataFrame | None = None, title: str | None = None) -> Table:
        """Of every line, with their sum; or of the rows of `frame` alone."""
        say, comparison = self.voice.say, self.comparison

        def row(labels: Sequence[str], record: Record) -> Row:
            # With every line set apart, the sums are unknown rather than zero.
            amounts = [
                record[f"{own}_cop"] if record["lines"] else None for own in ("base", "other", "difference")
            ]
            return *labels, *amounts, record["changed"], record["set_apart"]

        records = (comparison.totals(*by) if frame is None else frame).to_dicts()
        if by == ("concept",):
            records.sort(key=lambda own: (not own["changed"], not own["set_apart"]))
        whole = row([say("Total", "Total"), *[""] * (len(by) - 1)], comparison.totals().row(0, named=True))
        return Table(
            title
            or f"{say('By', 'Por')} {say(' and ', ' y ').join(self.headings[own].lower() for own in by)}",
            [
                *((self.headings[own], "text") for own in by),
                (say("Base, COP", "Base, COP"), "pesos"),
                (say("Other, COP", "Otro, COP"), "pesos"),
                (say("Difference, COP", "Diferencia, COP"), "pesos"),
                (say("Lines changed", "Líneas que cambian"), "count"),
                (say("Set apart", "Aparte"), "count"),
            ],
            [row([self.label(record, own) for own in by], record) for record in records],
            whole if frame is None else None,
        )

    def ranked(self, party: str, most: int | None = None) -> pl.DataFrame:
        """Winners first and losers last. With `most`, only that many of each."""
        named = self.comparison.totals(party).drop_nulls(party)
        table = named.sort("difference_cop", descending=True, maintain_order=True)
        gain = pl.col("difference_cop")
        return (
            table
            if most is None
            else pl.concat([table.filter(gain > 0).head(most), table.filter(gain < 0).tail(most)])
        )

    def winners_and_losers(self, party: str, most: int | None) -> Table:
        gains, number = self.ranked(party)["difference_cop"], self.voice.number
        up, down = number(int((gains > 0).sum())), number(int((gains < 0).sum()))
        title = self.voice.say(
            f"By {party} (winners: {up}; losers: {down})",
            f"Por {self.headings[party].lower()} (ganadores: {up}; perdedores: {down})",
        )
        frame = self.ranked(party, most)
        if len(frame) < (gains != 0).sum():
            title += self.voice.say(", the largest", ", los mayores")
        return self.totals(party, frame=frame, title=title)

    def attribution(self) -> Table:
        """The steps that have an effect, each followed by its payments when there are several."""
        say, comparison = self.voice.say, self.comparison
        steps, payments = comparison.attribution().to_dicts(), comparison.attribution("concept")
        demand, rows = comparison.demand, list[Row]()
        for at in comparison.acting_steps:
            step, rate = steps[at - 1], demand.per_kwh(comparison.demand_costs[at])
            amounts = step["effect_cop"], step["alone_cop"], comparison.transfers[at]
            rows.append((at, self.step_names[at - 1], *amounts, rate))
            if payments["concept"].n_unique() > 1:
                own = payments.filter(step=at).select("concept", "effect_cop", "alone_cop")
                rows += [(None, f"  {name}", *sums, "", "") for name, *sums in own.iter_rows()]
        return Table(
            say("Due to", "A qué se debe"),
            [
                (say("Step", "Paso"), "text"),
                (say("Change", "Cambio"), "text"),
                (say("Net effect, COP", "Efecto neto, COP"), "pesos"),
                (say("Alone, COP", "Por sí solo, COP"), "pesos"),
                (say("Moves, COP", "Mueve, COP"), "pesos"),
                (say("Demand, COP/kWh", "Demanda, COP/kWh"), "number"),
            ],
            rows,
            (None, say("Total", "Total"), comparison.difference, "", "", demand.cop_per_kwh),
        )

    def attribution_by(self, by: str) -> Table:
        """One column for each step that has an effect. Each row adds up to its difference."""
        comparison, say = self.comparison, self.voice.say
        effects = {(row[by], row["step"]): row["effect_cop"] for row in comparison.attribution(by).to_dicts()}
        differences = dict(comparison.totals(by).select(by, "difference_cop").iter_rows())
        keys = sorted({key for key, _ in effects}, key=lambda key: (-differences.get(key, 0), str(key)))
        steps, nothing = comparison.acting_steps, Decimal(0)
        wholes = comparison.attribution()["effect_cop"]
        return Table(
            f"{say('Steps by', 'Pasos por')} {self.headings[by].lower()}",
            [
                (self.headings[by], "text"),
                *((f"{at}. {self.step_names[at - 1]}", "pesos") for at in steps),
                (say("Difference, COP", "Diferencia, COP"), "pesos"),
            ],
            [
                (
                    self.label({by: key}, by),
                    *(effects.get((key, at), nothing) for at in steps),
                    differences.get(key, nothing),
                )
                for key in keys
            ],
            (say("Total", "Total"), *(wholes[at - 1] for at in steps), comparison.difference),
        )

    def idle_steps(self, most: int | None = None) -> Iterator[str]:
        """The steps without a row in the attribution, and whether their zero can be trusted."""
        say, comparison = self.voice.say, self.comparison
        groups: dict[str, list[str]] = {}
        behind_gaps = set(self.compared.changes_behind(comparison.with_gaps))
        for at, step in enumerate(comparison.tally.steps, 1):
            if at not in comparison.acting_steps:
                heading = say("No effect", "Sin efecto")
                served = [str(own) for own in comparison.acting_steps if at in comparison.needs_of(own)]
                if served:
                    heading = say("Acts through step ", "Actúa a través del paso ") + ", ".join(served)
                elif comparison.unseen_through(step.changes):
                    heading = say("Effect unseen", "Efecto que no se ve")
                elif behind_gaps.intersection(step.changes):
                    heading = say(
                        "No effect, unless on missing lines", "Sin efecto, salvo en líneas faltantes"
                    )
                groups.setdefault(heading, []).append(self.step_names[at - 1])
        for heading, names in groups.items():
            rest = f" (+{len(names) - most})" if most and len(names) > most else ""
            yield f"{heading}: {'; '.join(names[:most])}{rest}."

    def largest(self, most: int) -> Table:
        say, amounts = self.voice.say, ("base_cop", "other_cop", "difference_cop")
        return Table(
            say("Largest lines", "Líneas mayores"),
            [
                (say("Date", "Fecha"), "text"),
                (say("Hour", "Hora"), "text"),
                (say("Party", "Titular"), "text"),
                *self.totals("concept").columns[:4],
                (say("Base clause", "Cláusula base"), "text"),
                (say("Other clause", "Cláusula del otro"), "text"),
            ],
            [
                (
                    *(own["date"], own["hour"], own["item"] or own["plant"] or own["agent"], own["concept"]),
                    *(own[name] for name in (*amounts, "base_clause", "other_clause")),
                )
                for own in self.comparison.tally.largest.head(most).iter_rows(named=True)
            ],
        )
