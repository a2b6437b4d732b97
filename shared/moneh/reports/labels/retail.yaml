energy: אנרגיה
fixed.distribution: תשלום קבוע, חלוקה
fixed.supply: תשלום קבוע, אספקה
fixed.solar: תוספת למתקן פוטו-וולטאי
capacity: קיבולת
social-discount: הנחה לזכאים
power-factor: תוספת בגין מקדם הספק
correction: תיקון
plan.discount: הנחת המסלול
plan.cashback: החזר כספי
plan.fee: דמי מסלול
metered.import: צריכה שנמדדה
metered.export: הזרמה שנמדדה
metered.generation: ייצור שנמדד
metered.auxiliary: צריכה עצמית שנמדדה
metered.reactive: אנרגיה היגבית שנמדדה
