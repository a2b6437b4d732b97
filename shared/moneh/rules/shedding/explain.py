"""The table under a call's lines, laid out like Noga's worked example."""

from itertools import groupby

from moneh.clock import stamp
from moneh.explanation import Cell, Explanation
from moneh.money import rounded
from moneh.rules.shedding.outcome import PENALTY, Outcome
from moneh.rules.shedding.payment import Payment
from moneh.rules.shedding.price import Price, plain


def explain_call(outcome: Outcome, code: str) -> Explanation:
    asked, price = outcome.call.asked, outcome.price
    if not (price and outcome.payments):
        return Explanation(steps=outcome.charges.missing or (f"The call now stands as {outcome.call.standing}",))
    steps = [f"{asked.kw} kW were called, at {plain(asked.notice_hours)} h of notice", price.arithmetic]
    if outcome.call.is_shortened:
        steps.append(f"The call was shortened, to end at {stamp(outcome.call.end)}")
    baselines = [
        f"From {stamp(next(intervals).start)}, the baseline is the mean of {', '.join(map(str, days))}"
        for days, intervals in groupby(outcome.half_hours, lambda interval: interval.baseline_days)
        if days
    ]
    steps += baselines
    what = "penalty x agreed kWh, where nothing was shed" if code == PENALTY else "factor x shed kWh"
    steps.append(f"Each row is the price x {what}. Rows are rounded to be shown; the line adds the exact amounts")
    return Explanation(
        steps=tuple(steps),
        columns=(
            *("start", "consumed_kwh" if baselines else "generated_kwh", "baseline_kwh", "shed_kwh", "agreed_kwh"),
            *("delivered_share", "penalty" if code == PENALTY else "factor", "rate_agorot", "amount_nis"),
        ),
        rows=tuple(_row(payment, price, code) for payment in outcome.payments),
    )


def _row(payment: Payment, price: Price, code: str) -> tuple[Cell, ...]:
    interval = payment.interval
    share, kwh = (payment.penalty, payment.fined_kwh) if code == PENALTY else (payment.factor, -payment.paid_kwh)
    energies = (interval.metered_wh, interval.baseline_wh, interval.shed_wh, interval.agreed_wh)
    return (
        stamp(interval.start),
        *(None if wh is None else rounded(wh, 0).scaleb(-3) for wh in energies),
        *(plain(interval.shed_wh / interval.agreed_wh, 6), share, price.agorot_per_kwh, rounded(price.nis_for(kwh), 4)),
    )
