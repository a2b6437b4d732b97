supplier.energy: אנרגיה כולל איבודים
supplier.supplement: תעריף משלים, תוספת אחידה
supplier.peak-supplement: תעריף משלים, שעות שיא ביקוש נטו
supplier.network: שירותי תשתית
supplier.capacity: שירותי תשתית, קיבולת
supplier.system: תעריף מערכתי
supplier.early-exit: סיום מוקדם של עסקה פרטית
supplier.deviation: סטיות מתכנית הצריכה
supplier.power-limit: חריגה ממגבלת ההספק
supplier.account-fee: טיפול בתכניות ועריכת חשבון
supplier.customers.smart: צרכנים בעלי מונה חכם
supplier.customers.basic: צרכנים בעלי מונה בסיסי
supplier.consumption.smart: צריכה במונים חכמים
supplier.consumption.basic: צריכה במונים בסיסיים
supplier.off-plan.smart: סך הסטיות מהתכנית, מונים חכמים
supplier.off-plan.basic: סך הסטיות מהתכנית, מונים בסיסיים
basic.annual-estimate: אומדן צריכה שנתית
