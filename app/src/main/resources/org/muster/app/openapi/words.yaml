introduction: |
  The API that the web client uses. A change is a command, sent to `POST /api/incidents/{incident}/commands`; everything
  else about an incident is a read, which reflects every command acknowledged before it.

  A program gets a token from `POST /api/tokens`. On this page, paste one under **Authorize**, or sign in to Muster in
  the same browser. **What you send from here is real.**

  You pick the ids of incidents, periods, lists, rows and commands: 1 to 64 of `A-Z a-z 0-9 _ -`. A command that is sent
  again with the same id takes effect once.

parameters:
  after: Only events past this position.
  at: A past moment, as a position in the log or an ISO 8601 instant.
  attachment: On a list, print this row's 204a alone.
  before: Only entries before this position.
  blank: Blank forms to add, as `true` for one or a number up to 50.
  day: The day on which the later period starts, such as `2026-07-15`. By default, the day after this one starts.
  bursts: With `false`, each event of a burst of typing is an entry of its own.
  columns: What to read columns as, by their number from 1, such as `2:leader,5:`. Nothing after the colon leaves one out.
  dateOrder: How to read a date that could be either, `day-first` or `month-first`.
  drafts: Print working copies, where there would be the revisions in force.
  dryRun: Report what would happen, and change nothing.
  field: A field's name, or `table/row/column`.
  firstPage: The plan's page number for the first page.
  from: Only entries from this ISO 8601 instant on.
  identifier: A resource, by its name in block 5.
  format: The kind of file, `xlsx` or `csv`.
  header: The line that has the headings, or 0 for none.
  inForce: Show the revision in force in place of the working copy.
  language: The language of the headings, `en`, `es` or `pt-BR`. By default, that of the incident's form.
  hash: The hash in a sheet's margin, or at least its first 16 digits.
  key: The fingerprint of the key that must have signed the archive.
  limit: The most to return.
  list: Only this list. It needs `period`, except in the history and at a moment.
  link: Put a QR code of its field link on each approved sheet, whose phone numbers are `masked` or `shown`; or `none`.
  name: The file's name, for the history.
  next: The `next` of the page before.
  paper: The paper size, `letter` or `a4`.
  period: Only this period.
  person: Only what this account did, by its id.
  phones: Phone numbers are `shown` or `masked`.
  position: The log position in a sheet's margin.
  previewedAt: The preview's `previewedAt`. The import is refused if it would change a list that has changed since.
  privacy: Add the form's privacy statement.
  q: The words to look for, whatever their case and accents.
  resource: A resource, by its id on the roster.
  revision: The number of an approved revision.
  task: An id of your choice, under which `GET /api/tasks/{id}` says how far this is.
  since: Only what has changed past this position.
  role: Only what was done by those who held this role at the time.
  to: Only entries until this ISO 8601 instant.
  types: Only these types of event, with commas between them.
  sheet: The name of the workbook's sheet to read.
  template: Give the headings alone, to fill in.

commands:
  - { commandId: c1, type: OpenIncident, name: Cedar Fire, timeZone: America/Denver, form: fema }
  - { commandId: c2, type: AssignRole, username: admin, role: RESL }
  - commandId: c3
    type: OpenOperationalPeriod
    period: day1
    from: "2026-07-14T06:00:00-06:00"
    to: "2026-07-14T18:00:00-06:00"
  - { commandId: c4, type: CreateAssignmentList, period: day1, list: a, division: A }
  - { commandId: c5, type: AssignResource, period: day1, list: a, row: r1, identifier: Engine 12, persons: 4 }
  - commandId: c6
    type: ChangeWorkAssignment
    period: day1
    list: a
    baseVersion: 2
    changes: [{ from: 0, to: 0, insert: Hold the line. }]
