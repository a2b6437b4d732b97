# The Hebrew of the pages' own words, by their English.
words:
  Statement: חשבון
  open: פתוח
  closed: סגור
  incomplete: חסרים נתונים
  "no.": מס׳
  Line: סעיף
  Quantity: כמות
  Rate: תעריף
  Amount, NIS: סכום בש״ח
  Subtotal: סה״כ לפני מע״מ
  VAT: מע״מ
  Total: סה״כ כולל מע״מ
  To pay: לתשלום
  To be paid to the site: לזכות האתר
  estimate: הערכה
  was: היה
  now: כעת
  nothing: אין
  One-off: חד-פעמי
  Sources: מקורות
  Warnings: אזהרות
  Load by hour of the day, kWh: צריכה לפי שעות היממה, קוט״ש
  Energy cost by band, NIS: עלות האנרגיה לפי מש״ב, ש״ח
  Amounts by kind, NIS: סכומים לפי סוג, ש״ח
  A positive amount is paid by the site, and a negative one to it.: סכום חיובי משולם על ידי האתר, וסכום שלילי משולם לאתר.
  There are no statements.: אין חשבונות.
  Comparison of tariffs and plans: השוואת תעריפים ומסלולים
  Tariff or plan: תעריף או מסלול
  Saving: חיסכון
  Saving a year: חיסכון שנתי
  Saving a year, NIS: חיסכון שנתי, ש״ח
  Savings are in NIS with VAT, against: החיסכון בש״ח כולל מע״מ, לעומת
  Coverage of the readings: כיסוי הקריאות
  winter: חורף
  transition: מעבר
  summer: קיץ
  peak: פסגה
  off-peak: שפל
  distribution: חלוקה
  supply: אספקה
# The parts of a unit, between its slashes.
units:
  NIS: ש״ח
  agorot: אג׳
  kWh: קוט״ש
  MWh: מגוט״ש
  kW: קו״ט
  MW: מגו״ט
  kVA: קו״א
  kVArh: קווארי״ש
  days: ימים
  day: יום
  months: חודשים
  month: חודש
  year: שנה
  hours: שעות
  hour: שעה
  h: שעות
  kW x half hour: קו״ט × חצי שעה
  half hour: חצי שעה
  half-hour: חצי שעה
  item: יח׳
  cycles: מחזורים
# Patterns, each with its replacement, for sources.
sources:
  '\b[Tt]ables\b': לוחות
  '\b[Tt]able\b': לוח
  '\bStandards?\b': אמת מידה
  '\bdecisions?\b': החלטה
  '\bfrom\b': בתוקף מיום
  '^Plan\b': מסלול
  '\(secondary\)': (מקור משני)
  '\(user\)': (מהדורת המשתמש)
  as public calculators quote the book: לפי מחשבונים ציבוריים המצטטים את הספר
# Whole warnings. One that matches none is shown in English.
warnings:
  'Missing import readings, left out of the lines, for (.*)\.': 'חסרות קריאות צריכה, והן אינן כלולות בסעיפים: {0}'
  'Missing (\w+) readings, left out of the lines, for (.*)\.': 'חסרות קריאות בערוץ {0}, והן אינן כלולות בסעיפים: {1}'
  '([\d.]+) kWh are estimated, for (.*)\.': '{0} קוט״ש הם הערכה: {1}'
  "Load above the connection's ([\\d.]+) kVA for (.*)\\.": 'עומס מעל גודל החיבור, {0} קו״א: {1}'
  'A spike of up to ([\d.]+) kWh, far above the usual load, for (.*)\.': 'קפיצה של עד {0} קוט״ש, הרבה מעל העומס הרגיל: {1}'
  'Nothing but zeros, which may be a faulty meter, for (.*)\.': 'רצף של אפסים, ייתכן שהמונה תקול: {0}'
  'Table (\S+) was due for an update on (\S+), and no later edition of (.*) is loaded\. .*': 'לוח {0} היה אמור להתעדכן ביום {1}, ולא נטענה מהדורה חדשה יותר של {2}. החישוב לפי הערך הידוע האחרון.'
  '([\d.]+) kWh on days when the site is not registered are not charged\.': '{0} קוט״ש בימים שבהם האתר אינו רשום לא חויבו.'
  'The yearly saving is scaled from (\d+) days\. .*': 'החיסכון השנתי חושב לפי {0} ימים. התעריפים והרגלי הצריכה משתנים עם העונות.'
  'The site generates or exports energy\. .*': 'האתר מייצר או מזרים אנרגיה. אם יש בו מערכת סולארית, יש לציין זאת כדי לכלול את התוספת לתשלום הקבוע.'
  'The example plans are made up\. .*': 'המסלולים לדוגמה בדויים, ואינם הצעה של מספק כלשהו.'
  'The connection is taken to be (\S+)\. .*': 'החישוב מניח חיבור של {0}.'
  'The bidirectional meter was used\. Not counted: (.*)\. Choose others .*': 'החשבון לפי המונה הדו-כיווני. לא נספרו: {0}. אפשר לבחור מונים אחרים.'
  'Generation is left out, and no line needs it: .* different things: (.*)\. Choose .*': 'הייצור אינו נכלל, ושום סעיף אינו זקוק לו. יש כמה מוני ייצור, ואפשר לבחור ביניהם: {0}'
