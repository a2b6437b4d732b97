plant.availability: תשלומי זמינות
plant.known-deviation: סטיית זמינות ידועה
plant.unknown-deviation: סטיית זמינות בלתי ידועה
plant.emergency: תוספת בעד חריגה בזמן חירום
plant.certificate: אי־זמינות של הספק ששויך בתעודת זמינות
plant.energy: תשלום בעד אנרגיה
plant.balancing: אנרגיה מעל תוכנית ההעמסה יום מראש או מתחתיה
plant.availability-tariff: תעריף זמינות אחיד
plant.energy-rate: תעריף אנרגיה מפוקח
