# What FixtureWriter plays. A step is a command or an import, sent by rosa unless it says otherwise.
# A version or a receipt that is given as a JSON pointer is read from the list as it then stands.
lists:
  - &a {period: day1, list: a}
  - &b {period: day1, list: b}
steps:
  - {by: admin, type: OpenIncident, name: Juniper Fire, timeZone: America/Denver, form: fema}
  - {by: admin, type: AssignRole, username: rosa, role: RESL}
  - {by: admin, type: AssignRole, username: dana, role: IC}
  - {by: admin, type: AssignRole, username: pat, role: PSC}
  - {by: admin, type: AssignRole, username: pat, role: DOCL}
  - {by: admin, type: AssignRole, username: pat, role: SUPERVISOR}
  - {type: ChangeIncident, field: name, previous: Juniper Fire, value: 'Cañon "Juniper" Fire'}
  - {type: OpenOperationalPeriod, period: day1, from: "2026-07-14T12:00:00Z", to: "2026-07-15T00:00:00Z"}
  - type: ChangeOperationalPeriod
    period: day1
    previous: {name: "", from: "2026-07-14T12:00:00Z", to: "2026-07-15T00:00:00Z"}
    schedule: {name: Day 1, from: "2026-07-14T12:00:00Z", to: "2026-07-15T00:00:00Z", deadline: "2026-07-14T04:00:00Z"}
  - {type: ChangeObjectives, period: day1, previous: "", value: Keep the fire east of the creek.}

  - {type: CheckInResource, resource: e12, cells: {identifier: Engine 12, requestNumber: E-12}}
  - {type: ChangeRosterEntry, resource: e12, column: persons, previous: "", value: "4"}
  - {import: "roster?name=crews.csv", file: "Request #,Resource,Persons\nC-1,Ridge IHC,20\n"}
  - {type: AddChannel, channel: cmd, cells: {name: Repeater, function: Command, rxFrequency: "170.9750"}}
  - {type: ChangeChannel, channel: cmd, column: txFrequency, previous: "", value: "168.7000"}
  - {import: "channels?name=ics205.csv", file: "Channel Name,RX Freq\nTac 2,168.2000\nSpare,168.6000\n"}
  - {type: RemoveChannel, channel: Spare}
  - {type: AddSharedFact, period: day1, fact: snags, table: paragraphs, cells: {title: Safety}}
  - {type: ChangeSharedFact, period: day1, fact: snags, column: text, previous: "", value: Post lookouts.}
  - {type: AddSharedFact, period: day1, fact: chief, table: personnel, cells: {post: chief, name: Lee Tanaka}}
  - {type: RemoveSharedFact, period: day1, fact: chief}

  - {<<: *a, type: CreateAssignmentList, division: A}
  - {<<: *a, type: ChangeField, field: branch, previous: "", value: I}
  - {<<: *a, type: ChangeWorkAssignment, baseVersion: /version, changes: [{from: 0, to: 0, insert: Hold the line.}]}
  - {<<: *a, type: AssignResource, row: dozer, identifier: Dozer 3, contact: 970-555-0142}
  - {<<: *a, type: AssignResource, row: engine, resource: e12}
  - {<<: *a, type: ReorderRow, table: resources, row: engine, before: dozer}
  - {<<: *a, type: ChangeCell, table: resources, row: dozer, column: attachment, previous: "", value: "true"}
  - {<<: *a, type: AddRow, table: supplies, row: fuel, cells: {owner: dozer, description: Diesel, quantity: 50 gal}}
  - {<<: *a, type: PickChannel, row: cmd, channel: cmd}
  - {<<: *b, type: CreateAssignmentList, division: B}
  - {<<: *b, type: ChangeWorkAssignment, baseVersion: /version, changes: [{from: 0, to: 0, insert: "Mop up \U0001F525"}]}

  - {<<: *a, type: SubmitAssignmentList, version: /version}
  - {<<: *a, by: pat, type: InitialAssignmentList, version: /version}
  - {<<: *a, by: dana, type: ReturnAssignmentList, reason: Name the leader.}
  - {<<: *a, type: ChangeCell, table: resources, row: engine, column: leader, previous: "", value: Ríos}
  - {<<: *a, type: SubmitAssignmentList, version: /version}
  - {<<: *a, by: dana, type: ApproveAssignmentList, version: /version}
  - {<<: *b, type: SubmitAssignmentList, version: /version}
  - {<<: *b, by: pat, type: RecordApproval, version: /version, as: IC, givenBy: Sheriff Oakes, means: radio}
  - {<<: *a, type: MoveResource, row: dozer, toList: b}
  - {<<: *a, type: DiscardCorrection, version: /version}
  - {<<: *a, type: MoveResource, row: engine, toList: b}
  - {<<: *a, type: SubmitAssignmentList, version: /version}
  - {<<: *a, by: dana, type: ApproveAssignmentList, version: /version}
  - {<<: *b, by: dana, type: WithdrawAssignmentList, reason: Merged with A.}
  - {<<: *b, by: dana, type: RestoreAssignmentList}
  - {<<: *a, type: SubmitAssignmentList, version: /version}
  - {<<: *a, by: dana, type: ApproveAssignmentList, version: /version}

  - {<<: *a, by: pat, type: AcknowledgeRevision, revision: 2}
  - {<<: *a, type: RecordReceipt, revision: 2, means: radio, to: Lee Tanaka}
  - {<<: *a, type: RetractReceipt, receipt: /receipts/0/position}
  - {<<: *a, type: AddComment, comment: c1, block: workAssignment, text: "Who is the lookout?"}
  - {<<: *a, by: pat, type: AnswerComment, comment: c1, text: Ríos.}
  - {<<: *a, type: ResolveComment, comment: c1}
  - {<<: *a, type: ReopenComment, comment: c1}

  - {type: ChangeWorksheetCategory, period: day1, category: crews, value: {name: Crews, kind: crew, types: ""}}
  - {type: ChangeWorksheetCell, period: day1, line: a, field: required, category: crews, previous: "", value: "2"}
  - {type: ChangeWorksheetCell, period: day1, line: c, field: division, previous: "", value: C}
  - {type: RemoveWorksheetLine, period: day1, line: c}
  - {type: OpenOperationalPeriod, period: day2, from: "2026-07-15T12:00:00Z", to: "2026-07-16T00:00:00Z", carryForwardFrom: day1}
  - {import: "lists?period=day2&name=division-k.csv", file: "Division,Resource\nK,Ridge IHC\n"}
  - {by: admin, type: RevokeRole, username: pat, role: SUPERVISOR}
  - {by: pat, type: CloseIncident, note: Demobilised.}
  - {by: pat, type: ReopenIncident, reason: A late cost claim.}

# Reads that an archive of the incident answers too.
ofTheLog:
  - /events
  - /roster
  - /channels
  - /periods/day1
  - /periods/day1/facts
  - /periods/day1/worksheet
  - /periods/day1/lists/a
  - /periods/day1/lists/a?revision=1
  - /periods/day1/lists/a?at=27
  - /periods/day1/lists/a/comments
  - /periods/day1/lists/a/history
  - /periods/day1/lists/b
  - /periods/day2/lists
  - /trail?resource=e12
ofTheStore:
  - ""
  - /grants
  - /record
  - /record/checkpoints
  - /record/check
  - /search?q=engine
