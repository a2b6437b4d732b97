shed.energy: תשלום בעד אנרגיה מושלת
shed.penalty: חיוב בשל אי-השלה
shed.top-up: השלמה שנתית
shed.frequency: תשלום בעד השלת תדר
shed.reliability: תשלום בשל אי-עמידה ברמת האמינות
shed.hours: שעות הפעלה מתחילת השנה
outage.compensation: פיצוי בגין הפרעה ממושכת
