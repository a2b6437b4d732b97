- table: "4.1-1"
  title: Connection to the transmission grid
  status: quoted
  by: [hv-connection, hv-enlargement, hv-commitment, hv-commitment-extension, route-planning, connection-fee]
- {table: "4.1-2", title: Compulsory tests of a substation, status: quoted, by: [substation-tests, substation-retest]}
- {table: "4.1-3", title: Communications on the transmission grid, status: quoted, by: [connection-fee]}
- table: "4.2-1"
  title: Connection at medium voltage
  status: quoted
  by: [mv-connection, mv-enlargement, mv-second-feed, mv-installation-test, mv-commitment, connection-fee]
  reason: The book sets no tariff yet for a second feed at 13.2 kV (rows 5 and 8)
- {table: "4.2-2", title: Communications for a plant at medium voltage, status: quoted, by: [connection-fee]}
- {table: "4.2-3", title: Oil-filled metering tanks, status: quoted, by: [mv-metering]}
- {table: "4.2-4", title: Current and voltage transformers in a metering cubicle, status: quoted, by: [mv-metering]}
- table: "4.3-1"
  title: Connection through a meter pillar, and fees for low-voltage plants
  status: quoted
  by: [pillar-connection, pillar-enlargement, enlargement-instalment, lv-plant-test, same-day-test-credit, connection-fee]
  reason: The book sets no tariff yet for a second feed (row 6). Rows 7 to 13 are repealed
- table: "4.3-2"
  title: Connection of a block of flats
  status: quoted
  by: [block-connection, block-enlargement, enlargement-instalment]
  reason: The book sets no tariff yet for a second feed (rows 5 and 12). Rows 6 and 13 are repealed
- table: "4.3-3"
  title: Connection of an industrial or commercial building
  status: quoted
  by: [commercial-connection, commercial-enlargement]
  reason: Our copy has lost the formulas. Rows 1 to 4 follow the legend, row 5 takes an input, and rows 6 and 7 are unavailable
- {table: "4.3-4", title: Temporary connection, status: repealed, reason: Repealed by decision 60601}
- table: "4.3-5"
  title: Digging, laying and restoring (H)
  status: quoted
  by: [digging, pillar-connection, block-connection, commercial-connection]
- {table: "4.3-6", title: The low-voltage network component, status: repealed, reason: The book marks it repealed}
- {table: "4.3-7", title: Rerouting a feeder or moving a meter, status: unavailable, reason: The book sets no tariff yet}
- table: "4.3-8"
  title: Sizes of low-voltage connections
  status: quoted
  by: [pillar-connection, pillar-enlargement, block-connection, block-enlargement, commercial-connection, commercial-enlargement]
- table: "4.3-9"
  title: Coincidence factors (K)
  status: quoted
  by: [pillar-connection, pillar-enlargement, block-connection, block-enlargement, commercial-connection, commercial-enlargement, lv-installation-test]
- {table: "4.3-10", title: Metering cabinet for an added plant, status: quoted, by: [metering-cabinet]}
- {table: "4.3-11", title: Acceptance test of a low-voltage installation, status: quoted, by: [lv-installation-test]}
- {table: "4.3-12", title: Refund for a transformer room, status: quoted, by: [transformer-room-refund]}
- {table: "4.4-1", title: Works on overhead medium-voltage lines, status: quoted, by: [works]}
- {table: "4.4-2", title: Works on underground medium-voltage lines, status: quoted, by: [works]}
- {table: "4.4-3", title: Works on overhead low-voltage lines, status: quoted, by: [works]}
- {table: "4.4-4", title: Works on underground low-voltage lines, status: quoted, by: [works]}
- {table: "4.4-5", title: Miscellaneous works, status: quoted, by: [works]}
- {table: "4.4-6", title: Works on a single-circuit 161 kV line, status: quoted, by: [works]}
- {table: "4.4-7", title: Works on a double-circuit 161 kV line, status: quoted, by: [works]}
- {table: "4.4-8", title: Works on a single-circuit 400 kV line, status: quoted, by: [works]}
- {table: "4.4-9", title: Works on a double-circuit 400 kV line, status: quoted, by: [works]}
