"""Several alternatives side by side, or the curve of a sweep; for the market or for one company."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path

import polars as pl

from cregla.analysis.comparison.alternatives import Alternatives, largest_of
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.side import IN_FORCE
from cregla.language.units import PURE
from cregla.reports.blocks import (
    Bar,
    BarChart,
    Block,
    Column,
    Heading,
    LineChart,
    Paragraph,
    Report,
    Section,
    Table,
    listed,
)
from cregla.reports.comparison import names, tables
from cregla.reports.comparison.findings import LEADING_NOTICES
from cregla.reports.comparison.names import MILLION, in_millions
from cregla.reports.comparison.reservations import needed_inputs, reservations
from cregla.reports.grounds import amount, span
from cregla.wording import N_, _, listing, number, pesos

MOST_SERIES = 6
MOST_ROWS = 10
Gains = Mapping[str, Sequence[Decimal | None]]  # by party's name, then by alternative
_TITLES = {
    "agent": N_("By agent"),
    "concept": N_("By concept"),
    "plant": N_("By plant"),
    "group": N_("By technology or activity"),
}


def alternatives_report(
    alternatives: Alternatives, agent: str | None = None, titles: Sequence[str] = (), page: Path | None = None
) -> Report:
    """`titles` name the alternatives, where their SPECs should not."""
    compared, sweep = alternatives[0].compared, alternatives.sweep
    shown = _SideBySide(alternatives, agent, titles)
    is_in_force = compared.sides[0].label == IN_FORCE
    base = _("the rules in force") if is_in_force else names.side_title(compared.sides[0])
    title = (
        _(
            "{name}, from {first} to {last}",
            name=sweep.quantity.label,
            first=shown.titles[0],
            last=shown.titles[-1],
        )
        if sweep
        else _("Alternatives to {base}", base=base)
    )
    written = Paragraph(_("Open {page}", page=page) if page else "")
    period = span(compared.days[0], compared.days[-1])
    subtitle = _("{period}, against {base}", period=period, base=base) if sweep else period
    return Report(title, [*shown.blocks(), written], subtitle)


class _SideBySide:
    def __init__(self, alternatives: Alternatives, agent: str | None, titles: Sequence[str]) -> None:
        self.alternatives, self.agent, self.sweep = alternatives, agent, alternatives.sweep
        self.titles = titles or _titles(alternatives)
        # Long titles would not fit above a column of pesos.
        are_lettered = not self.sweep and len(alternatives) > 1
        self.keys = [_letters(at) for at in range(len(alternatives))] if are_lettered else self.titles
        self.names = [
            f"{key}. {title}" if are_lettered else title
            for key, title in zip(self.keys, self.titles, strict=True)
        ]
        self.by_agent = alternatives.differences("agent")
        has_agents = any(key is not None for key in self.by_agent)
        self.groupings = (
            ("concept", "plant") if agent else tuple(by for by in _TITLES if by != "agent" or has_agents)
        )
        self.gains = {by: self._gains(by) for by in self.groupings}

    def blocks(self) -> Iterator[Block]:
        yield from self._cautions()
        yield from self._answer()
        has_changes = any(each.whole["changed"] for each in self.alternatives)
        if has_changes:
            yield self._chart()
        yield self._company_overview() if self.agent else self._market_overview()
        yield Paragraph(
            _("A difference is the alternative less the base: + gains. A dash is unknown."), "muted"
        )
        for by in self.groupings if has_changes else ():
            yield from self._differences(by)
        if not self.sweep:
            yield Section(_("Due to"), list(self._causes()), anchor="steps")
        yield Section(_("Reservations"), list(self._reservations()), anchor="notes")

    def _gains(self, by: str) -> Gains:
        """Of those that move, or might."""
        found = self.by_agent if by == "agent" else self.alternatives.differences(by, self.agent)
        return {
            self._label(by, key): gains
            for key, gains in found.items()
            if any(gain != 0 for gain in gains) and (key is not None or by != "plant")
        }

    def _label(self, by: str, key: str | None) -> str:
        return tables.label(self.alternatives[0], by, {by: key})

    def _company_gains(self) -> Sequence[Decimal | None]:
        return self.by_agent.get(self.agent, [None] * len(self.alternatives))

    def _cautions(self) -> Iterator[Paragraph]:
        notices = (notice for each in self.alternatives for notice in each.notices)
        for said in dict.fromkeys(str(notice) for notice in notices if notice.kind in LEADING_NOTICES):
            yield Paragraph(said, "caution")

    def _answer(self) -> Iterator[Paragraph]:
        yield Paragraph(self._company_answer() if self.agent else self._market_answer(), "answer")
        yield from self._one_sided()
        gains = self._company_gains() if self.agent else list(map(_gained, self.alternatives))
        if all(gain is None for gain in gains) and (needed := needed_inputs(self.alternatives)):
            said = _("The files lack what it takes to work it out, such as: {inputs}.", inputs=needed)
            yield Paragraph(said, "caution")
        elif not all(each.is_complete for each in self.alternatives):
            caution = _("This may not be the whole effect: see below what is set apart or cannot be seen.")
            yield Paragraph(caution, "caution")
        if any(faults.failed_checks for each in self.alternatives for faults in each.tally.faults.values()):
            yield Paragraph(
                _("A check of the market fails, so these amounts may be wrong: see below."), "bad"
            )

    def _one_sided(self) -> Iterator[Paragraph]:
        """A charge that ends, without the payment that it funded, would pass for a gain."""
        is_one_sided = (pl.col("base_apart_cop") != 0) | (pl.col("other_apart_cop") != 0)
        holders: dict[str, list[str]] = defaultdict(list)
        for key, each in zip(self.keys, self.alternatives, strict=True):
            totals = each.totals("concept", "agent").filter(is_one_sided)
            concepts = (totals.filter(agent=self.agent) if self.agent else totals)["concept"].unique().sort()
            if labels := [f"«{self._label('concept', concept)}»" for concept in concepts]:
                holders[listing(labels)].append(key)
        for payments, keys in holders.items():
            said = _(
                "Amounts of {payments} are known on one side only, and are left out. "
                "With them, a gain could be a loss.",
                payments=payments,
            )
            yield Paragraph(self._said_of(keys, said), "caution")

    def _said_of(self, keys: Sequence[str], line: str) -> str:
        return line if len(keys) == len(self.keys) else f"[{names.some(keys)}] {line}"

    def _company_answer(self) -> str:
        company, gains = self._label("agent", self.agent), self._company_gains()
        known = [(gain, title) for gain, title in zip(gains, self.titles, strict=True) if gain is not None]
        if self.agent not in self.by_agent:
            return _("{company} has no line in the payments compared.", company=company)
        if not any(gain for gain, _title in known):
            if len(known) < len(gains):
                return _("The effect on {company} is unknown.", company=company)
            return _("{company} neither gains nor loses.", company=company)
        ends = dict.fromkeys([max(known, key=lambda each: each[0]), min(known, key=lambda each: each[0])])
        return " ".join(_outcome(company, gain, title) for gain, title in ends)

    def _market_answer(self) -> str:
        if not any(each.whole["changed"] for each in self.alternatives):
            if any(each.is_effect_unknown for each in self.alternatives):
                return _("The effect is unknown: see below what is set apart or cannot be seen.")
            return _("No payment changes.")
        known = [
            (gain, party, title)
            for party, gains in self._parties().items()
            for gain, title in zip(gains, self.titles, strict=True)
            if gain
        ]
        if not known:
            return _("Some lines change, but no party's total does.")
        best, worst = max(known), min(known)
        ends = [best] * (best[0] > 0) + [worst] * (worst[0] < 0)
        nobody, of_no_agent = self._label("agent", None), _("the lines that belong to no agent")
        return " ".join(
            _extreme(of_no_agent if party == nobody else party, gain, title) for gain, party, title in ends
        )

    def _parties(self) -> Gains:
        return self.gains["agent" if "agent" in self.gains else "plant"]

    def _chart(self) -> Block:
        """A sweep's curves. Otherwise, what each alternative does to the company, or moves in the market."""
        company = {self._label("agent", self.agent): self._company_gains()}
        if self.sweep:
            curves = company if self.agent else _winners_and_losers(self._parties(), MOST_SERIES)
            series = {name: [gain and gain / MILLION for gain in gains] for name, gains in curves.items()}
            return LineChart(_("Difference, million COP"), self.titles, series)
        if len(self.alternatives) > 1:
            amounts = self._company_gains() if self.agent else list(map(_gained, self.alternatives))
            title = _("Difference, COP") if self.agent else _("Gained by the winners, COP")
            return _bars(title, dict(zip(self.names, amounts, strict=True)))
        largest = _winners_and_losers(self.gains["concept"] if self.agent else self._parties(), MOST_ROWS)
        ranked = sorted(largest, key=lambda name: -(largest[name][0] or 0))
        return _bars(_("Difference, COP"), {name: largest[name][0] for name in ranked})

    def _heading(self) -> str:
        return str(self.sweep.quantity.label) if self.sweep else _("Alternative")

    def _market_overview(self) -> Table:
        each = self.alternatives
        columns: list[Column[int]] = [
            Column(self._heading(), self.names.__getitem__),
            Column(_("Gained by the winners, COP"), lambda at: _gained(each[at]), "pesos"),
            Column(_("Net difference, COP"), lambda at: _net(each[at]), "pesos"),
            Column(_("Demand, COP/kWh"), lambda at: each[at].demand.cop_per_kwh, "rate"),
            Column(_("Lines changed"), lambda at: each[at].whole["changed"], "count"),
            Column(_("Set apart"), lambda at: each[at].whole["set_apart"], "count"),
        ]
        return Table.of(columns, range(len(each)))

    def _company_overview(self) -> Table:
        gains = self._company_gains()
        sums = [each.totals("agent").filter(agent=self.agent) for each in self.alternatives]
        columns: list[Column[int]] = [
            Column(self._heading(), self.names.__getitem__),
            Column(_("Difference, COP"), gains.__getitem__, "pesos"),
            Column(_("Lines changed"), lambda at: int(sums[at]["changed"].sum()), "count"),
            Column(_("Set apart"), lambda at: int(sums[at]["set_apart"].sum()), "count"),
        ]
        return Table.of(columns, range(len(sums)))

    def _differences(self, by: str) -> Iterator[Section]:
        """The largest for reading; all of them folded on a page, and in a sheet of the workbook."""
        gains, title = self.gains[by], _(_TITLES[by])
        most = MOST_SERIES if self.sweep else MOST_ROWS
        largest = _winners_and_losers(gains, most)
        whole = self._party_rows(by, gains)
        shown: list[Block] = [self._value_rows(largest) if self.sweep else self._party_rows(by, largest)]
        is_cut = len(gains) > most
        if is_cut:
            shown.append(Section(_("All of them"), [whole], ("page",), look="folded"))
        if any(gain is not None for amounts in gains.values() for gain in amounts):
            heading = _("{table}, the largest", table=title) if is_cut else title
            yield Section(heading, shown, ("terminal", "page"), anchor=by)
        if gains:
            yield Section(title, [whole], ("workbook",), sheet=title)

    def _party_rows(self, by: str, gains: Gains) -> Table:
        keys = self.keys if len(self.keys) > 1 else [_("Difference, COP")]
        headings = [Heading(tables.heading(by)), *(Heading(key, "pesos") for key in keys)]
        return Table(headings, [[name, *amounts] for name, amounts in gains.items()])

    def _value_rows(self, gains: Gains) -> Table:
        headings = [Heading(self._heading()), *(Heading(name, "pesos") for name in gains)]
        return Table(headings, list(zip(self.titles, *gains.values(), strict=True)))

    def _causes(self) -> Iterator[Section]:
        for name, each in zip(self.names, self.alternatives, strict=True):
            if each.acting_steps:
                yield Section(
                    name, [_company_steps(each, self.agent) if self.agent else tables.attribution(each)]
                )

    def _reservations(self) -> Iterator[Section]:
        """What holds of every alternative is said once, and the rest with those that it holds of."""
        holders: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for key, each in zip(self.keys, self.alternatives, strict=True):
            for heading, lines in reservations(each).items():
                for line in dict.fromkeys(lines):
                    holders[heading][line].append(key)
        for heading, said in holders.items():
            yield listed(heading, (self._said_of(keys, line) for line, keys in said.items()))


def _titles(alternatives: Alternatives) -> list[str]:
    compared, sweep = alternatives[0].compared, alternatives.sweep
    if sweep is None:
        return [names.side_title(each.compared.sides[1]) for each in alternatives]
    unit, rules = sweep.quantity.type.unit, compared.rules.rulebook.by_quantity[sweep.quantity.name]
    if unit == PURE and any(rule.spec.unit == "%" for rule in rules):
        return [f"{number(value * 100)} %" for value in sweep.values]
    return [amount(value, unit) for value in sweep.values]


def _letters(at: int) -> str:
    return (_letters(at // 26 - 1) if at >= 26 else "") + chr(ord("A") + at % 26)


def _winners_and_losers(gains: Gains, most: int) -> Gains:
    """The largest of each, so that neither crowds the other out. They keep their order."""
    winners = [name for name, amounts in gains.items() if largest_of(amounts) > 0]
    others = [name for name in gains if name not in winners]
    chosen = list(islice(dict.fromkeys([*winners[: most // 2], *others[: most // 2], *gains]), most))
    return {name: amounts for name, amounts in gains.items() if name in chosen}


def _gained(comparison: Comparison) -> Decimal | None:
    return (
        comparison.gains
        if comparison.gains or (comparison.is_complete and not comparison.is_effect_unknown)
        else None
    )


def _net(comparison: Comparison) -> Decimal | None:
    is_known = comparison.difference or (comparison.is_complete and not comparison.is_effect_unknown)
    return comparison.difference if is_known else None


def _outcome(company: str, gain: Decimal, title: str) -> str:
    said = (
        N_("With {alternative}, {party} gains {amount}.")
        if gain > 0
        else N_("With {alternative}, {party} loses {amount}.")
        if gain
        else N_("With {alternative}, {party} neither gains nor loses.")
    )
    return _(said, alternative=title, party=company, amount=in_millions(abs(gain)))


def _extreme(party: str, gain: Decimal, title: str) -> str:
    said = (
        N_("The largest gain is that of {party}: {amount}, with {alternative}.")
        if gain > 0
        else N_("The largest loss is that of {party}: {amount}, with {alternative}.")
    )
    return _(said, alternative=title, party=party, amount=in_millions(abs(gain)))


def _bars(title: str, amounts: Mapping[str, Decimal | None]) -> BarChart:
    return BarChart(
        title, [Bar(name, cop, "—" if cop is None else pesos(cop)) for name, cop in amounts.items()]
    )


def _company_steps(comparison: Comparison, agent: str) -> Table:
    effects = comparison.attribution("agent").filter(pl.col("effect_cop") != 0, agent=agent)
    rows = [[tables.numbered(comparison, at), cop] for at, cop in effects.select("step", "effect_cop").rows()]
    return Table([Heading(_("Change")), Heading(_("Difference, COP"), "pesos")], rows)
