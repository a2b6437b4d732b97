producer.energy: אנרגיה שנמכרה
producer.own-consumption: ייצור שנצרך במקום הצרכנות
producer.over-injection: הזרמה מעל תשובת המחלק
producer.peak-supplement: תשלום שנתי נוסף בעד שעות הפסגה
producer.peak-energy: אנרגיה שנמכרה בשעות הפסגה השנה
producer.peak-threshold: סף הזכאות לתשלום השנתי הנוסף
producer.purchase: רכישת חשמל מהרשת למתקן משולב אגירה
producer.shortfall: אנרגיה שלא סופקה לפי דרישת האנרגיה
producer.price-floor: השלמה יומית לתעריף ההגנה
producer.urban-premium: פרמיה אורבנית
producer.extra-cycle: מחזור אגירה נוסף
producer.plan-deviation: סטייה מתכנית ההעמסה הפרטנית
producer.system: תעריף מערכתי על ייצור לצריכה עצמית
producer.storage-refund: החזר תעריף מערכתי למתקן אגירה
