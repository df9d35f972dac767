asyncapi: 3.0.0
info:
  title: Krillstream
  version: "1"
  description: CloudEvents in structured JSON, on Kafka. Ignore fields and types that you do not know.
defaultContentType: application/cloudevents+json
channels:
  surveys:
    address: krill.surveys.v1
    description: Keyed by survey, and kept for ever.
    messages:
      recorded:
        name: io.krillstream.survey.recorded.v1
        payload: { $ref: "events.schema.json#/definitions/survey.recorded" }
      haul-withdrawn:
        name: io.krillstream.survey.haul-withdrawn.v1
        payload: { $ref: "events.schema.json#/definitions/survey.haul-withdrawn" }
      records-withdrawn:
        name: io.krillstream.survey.records-withdrawn.v1
        payload: { $ref: "events.schema.json#/definitions/survey.records-withdrawn" }
      withdrawn:
        name: io.krillstream.survey.withdrawn.v1
        payload: { $ref: "events.schema.json#/definitions/survey.withdrawn" }
      undone:
        name: io.krillstream.survey.undone.v1
        payload: { $ref: "events.schema.json#/definitions/survey.undone" }
      settings-changed:
        name: io.krillstream.survey.settings-changed.v1
        payload: { $ref: "events.schema.json#/definitions/survey.settings-changed" }
      revision-closed:
        name: io.krillstream.survey.revision-closed.v1
        payload: { $ref: "events.schema.json#/definitions/survey.revision-closed" }
  results:
    address: krill.results.{estimator}.v1
    description: Keyed by kind and unit, and compacted.
    parameters:
      estimator: { examples: [growth, recruitment, biomass, yield] }
    messages:
      result:
        name: io.krillstream.result.v1
        payload: { $ref: "events.schema.json#/definitions/result" }
  progress:
    address: krill.progress.v1
    description: Keyed by estimator and survey, and compacted.
    messages:
      progress:
        name: io.krillstream.progress.v1
        payload: { $ref: "events.schema.json#/definitions/progress" }
  history:
    address: krill.history.v1
    description: Keyed by kind and unit, and kept for ever.
    messages:
      history:
        name: io.krillstream.history.v1
        payload: { $ref: "events.schema.json#/definitions/history" }
  kinds:
    address: krill.kinds.v1
    description: Keyed by kind, and compacted.
    messages:
      kind:
        name: io.krillstream.kind.v1
        payload: { $ref: "events.schema.json#/definitions/kind" }
  work:
    address: krill.work.{estimator}.v1
    description: For an estimator's own replicas. Compacted.
    parameters:
      estimator: { examples: [growth, recruitment, biomass, yield] }
    messages:
      fit-request:
        name: io.krillstream.fit-request.v1
        payload: { $ref: "events.schema.json#/definitions/fit-request" }
  settingsChecks:
    address: krill.settings-checks.v1
    description: Ingest's questions about settings, and the estimators' answers. Keyed by kind, and compacted.
    messages:
      settings-question:
        name: io.krillstream.settings-question.v1
        payload: { $ref: "events.schema.json#/definitions/settings-question" }
      settings-answer:
        name: io.krillstream.settings-answer.v1
        payload: { $ref: "events.schema.json#/definitions/settings-answer" }
  deadLetters:
    address: krill.dead-letters.v1
    description: Keyed by service, and kept for ever.
    messages:
      dead-letter:
        name: io.krillstream.dead-letter.v1
        payload: { $ref: "events.schema.json#/definitions/dead-letter" }
operations:
  surveys:
    action: send
    channel: { $ref: "#/channels/surveys" }
  results:
    action: send
    channel: { $ref: "#/channels/results" }
  settingsChecks:
    action: send
    channel: { $ref: "#/channels/settingsChecks" }
  progress:
    action: send
    channel: { $ref: "#/channels/progress" }
  history:
    action: send
    channel: { $ref: "#/channels/history" }
  kinds:
    action: send
    channel: { $ref: "#/channels/kinds" }
  work:
    action: send
    channel: { $ref: "#/channels/work" }
  deadLetters:
    action: send
    channel: { $ref: "#/channels/deadLetters" }
