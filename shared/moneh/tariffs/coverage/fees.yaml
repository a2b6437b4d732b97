- {table: "7.6-1", title: A producer's fixed payment for network services, status: quoted, by: [producer-network-fee]}
- {table: "7.7-1", title: The system operator's monthly fee to a producer, status: quoted, by: [producer-plan-fee]}
- {table: "7.7-2", title: The monthly fee of a producer with no binding daily plan, status: quoted, by: [renewable-plan-fee]}
- {table: "8.2-1", title: Black start, status: quoted, by: [black-start], reason: The book does not say what period the rate covers}
- {table: "11.2-1", title: The cost of pollution, status: reference}
- table: "11.2-2"
  title: Pollution premiums for renewable producers
  status: quoted
  by: [pollution-premium]
  reason: The book gives no base for the indexation, so its factor is an input
- table: "11.2-3"
  title: Pollution premium for an existing fuel-oil plant
  status: quoted
  by: [fuel-oil-premium]
  reason: The book does not say what quantity the premium is paid on, so the quote is a rate
- {table: "11.3", title: Payment for saving fuel by cogeneration, status: quoted, by: [fuel-saving]}
- {table: "12.1-1", title: Payments for breaches of the standards, status: quoted, by: [breach], reason: Row 6 is repealed}
