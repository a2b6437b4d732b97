"""Statements and comparisons as self-contained HTML, in English or Hebrew."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Literal

from jinja2 import Environment, PackageLoader, StrictUndefined

from moneh.comparison import Comparison
from moneh.reports.hebrew import hebrew_labels, hebrew_source, hebrew_unit, hebrew_warning, hebrew_word, isolated
from moneh.statement import Figure, Line, Statement

Language = Literal["en", "he"]


@dataclass(frozen=True, slots=True)
class Wording:
    """What the templates ask for in the page's language."""

    hebrew: bool

    def word(self, english: str) -> str:
        return hebrew_word(english) if self.hebrew else english

    def unit(self, unit: str) -> str:
        return hebrew_unit(unit) if self.hebrew else unit

    def source(self, source: str) -> str:
        return hebrew_source(source) if self.hebrew else source

    def warning(self, warning: str) -> str:
        return (self.hebrew and hebrew_warning(warning)) or warning

    def kind(self, code: str) -> str:
        return hebrew_labels().get(code, code) if self.hebrew else code

    def figure(self, figure: Figure) -> str:
        return hebrew_labels().get(figure.code, figure.description) if self.hebrew else figure.description

    def cluster(self, line: Line) -> str:
        return " ".join(self.word(part) for part in (line.season, line.band) if part)

    def line(self, line: Line) -> str:
        if not self.hebrew:
            return line.description
        if line.code not in hebrew_labels():
            return f"{self.word('One-off')}: {isolated(line.description)}"
        reference = line.reference and (
            self.word(line.reference) if line.reference.isalpha() else isolated(line.reference)
        )
        return ", ".join(filter(None, (hebrew_labels()[line.code], self.cluster(line), reference)))

    def costs(self, statement: Statement) -> tuple[str, dict[str, Decimal]]:
        """A chart's title and bars: energy by band where there are bands, and otherwise every kind of line."""
        banded = [line for line in statement.lines if line.code == "energy" and line.band]
        bars: dict[str, Decimal] = defaultdict(Decimal)
        for line in banded or statement.lines:
            bars[self.cluster(line) if banded else self.kind(line.code)] += line.amount
        return self.word("Energy cost by band, NIS" if banded else "Amounts by kind, NIS"), bars


def statements_html(statements: Iterable[Statement], language: Language = "en") -> str:
    """One document, which prints each statement on its own A4 page."""
    return _render("statements.html", language, statements=list(statements))


def comparisons_html(comparisons: Iterable[Comparison], language: Language = "en") -> str:
    return _render("comparisons.html", language, comparisons=list(comparisons))


def _render(template: str, language: Language, **values: object) -> str:
    return _templates().get_template(template).render(language=language, say=Wording(language == "he"), **values)


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("moneh.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["number"] = lambda value: f"{value:,f}".replace("-", "\u2212")
    return environment
