- {table: "6.1-1", title: Time-of-use factors for private producers, status: quoted, by: [fuel-oil-energy]}
- {table: "6.4-1", title: Generation component of a fuel-oil diesel generator, status: quoted, by: [fuel-oil-energy], reason: "The book does not define Md1, so it is an input"}
- {table: "6.4-2", title: Haulage and marketing of fuel oil, status: quoted, by: [fuel-oil-energy]}
- {table: "6.5-1", title: Fixed and variable availability of a gas plant, status: quoted, by: [availability-2008]}
- table: "6.5-1a"
  title: Availability tariffs on the transmission grid
  status: settled
  by: [plant.availability, listed-availability, annex-availability, peaker-availability, new-plant-availability, hourly-availability]
  reason: Rows 5 to 7, 9 and 13, and PA in rows 2 and 28, are in the annex to decision 914 or in the producer's approval, so they are inputs
- {table: "6.5-1b", title: Terms of entitlement on the transmission grid, status: reference, reason: "Only terms and quotas. Our copy lost the order of the yes-or-no columns"}
- {table: "6.5-2", title: Energy from a gas plant under decision 24102, status: repealed, reason: Repealed from 2025-01-01}
- {table: "6.5-3", title: Cold start of an open-cycle gas unit, status: quoted, by: [cold-start-2008], reason: "Our copy lost the exponent, so it is an input"}
- {table: "6.5-4", title: Highest yearly capacity tariff of a gas plant on the distribution grid, status: quoted, by: [gas-capacity, gas-guarantee, gas-guarantee-forfeit]}
- {table: "6.5-5", title: Regulated offer for energy from diesel, status: quoted, by: [diesel-price, diesel-energy], reason: "Rows 3 to 9 point to the annex to decision 914 or to the producer's approval"}
- {table: "6.5-6", title: Regulated offer for a start on diesel, status: quoted, by: [diesel-start, cold-start-2008], reason: Rows 3 to 5 point to the annex to decision 914}
- {table: "6.5-7", title: Regulated offer for a start on gas, status: quoted, by: [cold-start-2008, pumped-start], reason: Rows 1 to 3 point to the annex to decision 914}
- {table: "6.5-8", title: Regulated offer for energy, status: settled, by: [plant.energy, pumped-energy, variable-out-of-merit], reason: "All rows but 5 and 7 point to documents that each producer gets alone, so the rate is an input"}
- {table: "6.5-9", title: Producers whose offers must equal the regulated ones, status: reference, reason: "It prints no figure. Such a plant registers its energy as regulated"}
- {table: "6.5-10", title: Energy that is not paid the day-ahead price, status: settled, by: [plant.energy, plant.balancing, assigned-energy], reason: "Annex A is a quote for one half hour, with the year's hours as an input"}
- {table: "6.5-10a", title: Caps on out-of-merit and make-whole payments, status: quoted, by: [out-of-merit, variable-out-of-merit, gas-start, make-whole], reason: "Standard 106f, which says when they are due, is not in the book. VC and EOH are inputs"}
- {table: "6.5-10b", title: One gas premium for both markets, status: quoted, by: [out-of-merit, gas-start]}
- {table: "6.5-11", title: Availability of power that returns from a private deal, status: quoted, by: [returned-availability]}
- {table: "6.5-12", title: Availability deviations of a plant, status: settled, by: [plant.known-deviation, plant.unknown-deviation, availability-deviation], reason: "The tolerance of Standard 85c is an input"}
- {table: "6.5-12b", title: Unavailability under an availability certificate, status: settled, by: [plant.certificate, certificate-unavailability]}
- {table: "6.6-1", title: Generation component of open-cycle cogeneration, status: repealed, reason: The book marks it repealed}
- {table: "6.6-2", title: Generation component of combined-cycle cogeneration, status: quoted, by: [cogeneration-energy]}
- {table: "6.6-3", title: Cogeneration that fails the efficiency conditions, status: quoted, by: [cogeneration-availability, cogeneration-default-energy], reason: "The costs are in the producer's approval, so they are inputs"}
- {table: "6.6-4", title: The factor At for cogeneration, status: repealed, reason: Repealed from 2025-01-01}
- {table: "6.8-1", title: Availability of pumped storage with all its benefits, status: quoted, by: [pumped-availability]}
- {table: "6.8-2", title: Pumped storage that beats or misses the standard performance, status: quoted, by: [pumped-availability], reason: "The diagram of standard transition times is not in the book, so the differences from it are inputs"}
- {table: "6.8-3", title: Availability of pumped storage without all the dynamic benefits, status: quoted, by: [pumped-availability]}
- {table: "6.8-4", title: Energy from pumped storage, status: quoted, by: [pumped-energy]}
- {table: "6.8-5", title: A start of pumped storage, status: quoted, by: [pumped-start]}
- {table: "6.8-6", title: Ancillary services from pumped storage, status: quoted, by: [pumped-spinning]}
- {table: "6.24-1", title: Energy during acceptance tests, status: quoted, by: [acceptance-gas, acceptance-diesel, pumped-energy, acceptance-month], reason: "Ecost is not printed, so it is an input. The heat rates of 2009 are not printed either: those of 2018 are used"}
- {table: "6.24-2", title: Acceptance tests of a renewable plant, status: quoted, by: [acceptance-gas, acceptance-month], reason: "Ecost is not printed, so it is an input"}
- {table: "6.24-3", title: Acceptance tests of a small gas plant, status: quoted, by: [acceptance-market]}
- {table: "6.24-4", title: Energy under a special arrangement, status: quoted, by: [acceptance-market]}
- {table: "6.30-1", title: Departing from the operator's instructions in an emergency, status: settled, by: [plant.emergency, emergency-deviation]}
