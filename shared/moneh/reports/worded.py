"""Statements and comparisons with their texts in one language, for a reader that lays them out itself."""

from moneh.comparison import Comparison
from moneh.reports.pages import Language, Wording
from moneh.statement import Change, Line, Statement


def worded_statement(statement: Statement, language: Language) -> Statement:
    """Codes and numbers stay as they are."""
    say = Wording(language == "he")
    return statement.model_copy(
        update={
            "lines": tuple(_line(line, say) for line in statement.lines),
            "figures": tuple(
                figure.model_copy(update={"description": say.figure(figure), "unit": say.unit(figure.unit)})
                for figure in statement.figures
            ),
            "warnings": tuple(map(say.warning, statement.warnings)),
            "missing": tuple(map(say.warning, statement.missing)),
        }
    )


def worded_comparison(comparison: Comparison, language: Language) -> Comparison:
    say = Wording(language == "he")
    return comparison.model_copy(update={"warnings": tuple(map(say.warning, comparison.warnings))})


def _line(line: Line, say: Wording) -> Line:
    correction = line.correction and line.correction.model_copy(
        update={"changes": tuple(_change(change, say) for change in line.correction.changes)}
    )
    return line.model_copy(
        update={
            "description": say.line(line),
            "unit": say.unit(line.unit),
            "rate_unit": say.unit(line.rate_unit),
            "source": say.source(line.source),
            "correction": correction,
        }
    )


def _change(change: Change, say: Wording) -> Change:
    return Change(before=change.before and _line(change.before, say), after=change.after and _line(change.after, say))
