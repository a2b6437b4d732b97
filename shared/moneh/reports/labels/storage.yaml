storage.availability: תשלומי זמינות
storage.known-deviation: סטיית זמינות ידועה
storage.unknown-deviation: סטיית זמינות בלתי ידועה
storage.charge: אנרגיה שנטענה מהרשת
storage.discharge: אנרגיה שנפרקה לרשת
storage.plan-deviation: סטייה מתוכנית ההעמסה
storage.self-consumption: צריכה עצמית של מיתקן האגירה
storage.extra-cycle: מחזורים מעבר למכסה השנתית
storage.bid: תעריף הזמינות שבתוקף
storage.cycles: מחזורים מתחילת השנה
storage.queue-energy: אנרגיה שנטענה וטרם נפרקה
storage.queue-cost: עלות האנרגיה שנטענה וטרם נפרקה
