net-metering.balancing: מונה נטו, תעריף איזון
net-metering.backup: מונה נטו, תעריף גיבוי
net-metering.protection: מונה נטו, תעריף הגנה
net-metering.credit: מונה נטו, קרדיט שנוצל
net-metering.brought-forward: יתרת קרדיט קודמת
net-metering.earned: קרדיט שנצבר
net-metering.received: קרדיט שהתקבל מצרכנים אחרים
net-metering.transferred: קרדיט שהועבר לצרכן אחר
net-metering.transferred-worth: ערך הקרדיט שהועבר, לפי רכיב הייצור
net-metering.lapsed: קרדיט שפקע
net-metering.balance: יתרת הקרדיט
net-metering.lapses-next: הקרדיט הקרוב לפקיעה
