"""Small made-up meter files."""

TWO_CONSUMPTION_METERS = "\n".join(
    [
        '"קוד ומספר מונה","סוג מונה","תאריך","מועד תחילת הפעימה","צריכה/ייצור בקוט""ש","הזרמה בקוט""ש"',
        *(f"500-{kwh},צריכה,15/03/2026,00:{minute:02},{kwh},0" for kwh in (1, 2) for minute in range(0, 60, 15)),
    ]
).encode()


def hourly_file(day="2026-03-15"):
    """A day of 1 kWh an hour."""
    return "\n".join(["start,kwh", *(f"{day} {hour:02}:00,1" for hour in range(24))]).encode()
