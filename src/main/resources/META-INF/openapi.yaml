# What the scanner cannot work out: some options, request bodies, and types whose JSON is not their Java fields.
openapi: 3.1.0
paths:
  /api/v1/audit:
    get:
      parameters:
        - $ref: "#/components/parameters/trial"
        - $ref: "#/components/parameters/look"
        - $ref: "#/components/parameters/actor"
        - $ref: "#/components/parameters/action"
        - $ref: "#/components/parameters/outcome"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/order"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/format"
  /api/v1/server/audit:
    get:
      parameters:
        - $ref: "#/components/parameters/look"
        - $ref: "#/components/parameters/actor"
        - $ref: "#/components/parameters/action"
        - $ref: "#/components/parameters/outcome"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/order"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/format"
  /api/v1/trials/{id}/audit:
    get:
      parameters:
        - $ref: "#/components/parameters/look"
        - $ref: "#/components/parameters/actor"
        - $ref: "#/components/parameters/action"
        - $ref: "#/components/parameters/outcome"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/order"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/format"
  /api/v1/decisions:
    get:
      parameters:
        - $ref: "#/components/parameters/trial"
        - $ref: "#/components/parameters/look"
        - $ref: "#/components/parameters/crossed"
        - $ref: "#/components/parameters/recommendation"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/format"
components:
  parameters:
    trial: {name: trial, in: query, schema: {type: string}}
    look: {name: look, in: query, schema: {type: integer}}
    actor: {name: actor, in: query, schema: {type: string}}
    action: {name: action, in: query, schema: {type: string, examples: [look.recorded]}}
    outcome: {name: outcome, in: query, schema: {type: string, enum: [success, refused, failed]}}
    crossed: {name: crossed, in: query, schema: {type: boolean}}
    recommendation: {name: recommendation, in: query, schema: {type: string, enum: [continue, modify, stop, none]}}
    from: {name: from, in: query, schema: {type: string, description: A date or a time}}
    to: {name: to, in: query, schema: {type: string, description: A date or a time}}
    order: {name: order, in: query, schema: {type: string, enum: [oldest, newest]}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000}}
    after: {name: after, in: query, schema: {type: string, description: As given in next}}
    format: {name: format, in: query, schema: {type: string, enum: [json, csv]}}

  schemas:
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and the remedy}

    Password: {type: string, format: password, minLength: 8, maxLength: 256}
    NewUser:
      type: object
      description: Takes a password or an oidcSubject.
      required: [username, name]
      properties:
        username: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._@-]{0,63}$"}
        name: {type: string, description: As printed on signatures}
        email: {type: string}
        password: {$ref: "#/components/schemas/Password"}
        oidcSubject: {type: string}
        admin: {type: boolean, default: false}
    UserChange:
      type: object
      properties:
        name: {type: string}
        email: {type: string, description: Empty for none}
        active: {type: boolean}
    EmailChange:
      type: object
      required: [email]
      properties:
        email: {type: string, description: Empty for none}
    PasswordReset:
      type: object
      required: [password]
      properties:
        password: {$ref: "#/components/schemas/Password"}
    PasswordChange:
      type: object
      required: [currentPassword, password]
      properties:
        currentPassword: {type: string, format: password}
        password: {$ref: "#/components/schemas/Password"}
    OidcLink:
      type: object
      required: [oidcSubject]
      properties:
        oidcSubject: {type: string, description: The provider's sub claim}
    NewToken:
      type: object
      required: [name]
      properties:
        name: {type: string}
        days: {type: integer, minimum: 1, maximum: 3650, default: 365}
    NewTrial:
      type: object
      required: [id, title]
      properties:
        id: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"}
        title: {type: string}
    NewRole:
      type: object
      required: [role]
      properties:
        role: {$ref: "#/components/schemas/Role"}
    ApprovalAnswer:
      type: object
      required: [approve]
      properties:
        approve: {type: boolean}
        reason: {type: string}
    Amendment:
      type: object
      description: Takes a request or, until the first look, a whole protocol.
      required: [reason]
      properties:
        reason: {type: string}
        request: {type: integer, description: The number of the sponsor's request}
        protocol: {$ref: "#/components/schemas/Protocol"}
    PlanChange:
      type: object
      description: Takes futureLooks or finalLook, information, or both.
      required: [reason]
      properties:
        reason: {type: string}
        futureLooks: {type: array, items: {$ref: "#/components/schemas/PlannedLook"}}
        finalLook: {$ref: "#/components/schemas/CalendarTime"}
        information: {$ref: "#/components/schemas/Information"}
    UnplannedLook:
      type: object
      description: With no cutoff, the look goes as far as the data is complete.
      required: [reason]
      properties:
        reason: {type: string}
        cutoff: {$ref: "#/components/schemas/CalendarTime"}
    Decision:
      type: object
      required: [recommendation, rationale, password]
      properties:
        recommendation: {$ref: "#/components/schemas/Recommendation"}
        rationale: {type: string}
        password: {type: string, format: password}
    Review:
      type: object
      required: [password]
      properties:
        comment: {type: string}
        password: {type: string, format: password}

    CalendarTime:
      type: [string, number]
      description: A date, or a number in the trial's time unit
      examples: ["1978-01-01"]
    Information:
      type: object
      description: Takes events or calendar.
      properties:
        events: {type: integer}
        calendar:
          type: object
          required: [start, end]
          properties:
            start: {$ref: "#/components/schemas/CalendarTime"}
            end: {$ref: "#/components/schemas/CalendarTime"}
    PlannedLook:
      type: object
      description: Takes a cutoff, or events and after with their limits.
      properties:
        cutoff: {$ref: "#/components/schemas/CalendarTime"}
        events: {type: integer}
        after: {type: [string, number], description: Since the previous cut-off, examples: [P6M]}
        notBefore: {$ref: "#/components/schemas/CalendarTime"}
        notAfter: {$ref: "#/components/schemas/CalendarTime"}
        unplanned: {type: boolean}
    Statistic:
      type: object
      description: Each type takes some of the options; see docs/protocol.md.
      required: [type]
      properties:
        type: {type: string, enum: [log-rank, kaplan-meier, fixed-time]}
        weight: {type: string}
        rho: {type: number}
        gamma: {type: number}
        horizon: {type: number}
        minAtRisk: {type: integer}
        time: {type: number}
        transform: {type: string, enum: [identity, log, log-log, arcsine, logit]}
        variance: {type: string}
        projection: {type: string}
        strata: {type: array, items: {type: string}}
        covariates: {type: array, items: {type: string}}
    MethodRequest:
      type: object
      description: A fixed-sample method, with the options that docs/supportive.md lists for it.
      required: [method]
      additionalProperties: true
      properties:
        method:
          type: string
          enum: [log-rank, kaplan-meier, fixed-time, pseudo-value, classical-log-rank, k-sample,
            trend, modified-log-rank, modified-score, years-of-life-saved, hazard-ratio]
        confidenceLevel: {type: number, default: 0.95}
        paired: {type: boolean, default: true}
    CheckRequest:
      description: A scenario, by default the protocol's design, and how to simulate it.
      allOf:
        - $ref: "#/components/schemas/Scenario"
        - properties:
            replicates: {type: integer}
            seed: {type: integer, format: int64, default: 1}
            compare: {type: boolean, description: Also each statistic alone and unpaired}
    SimulationRequest:
      description: The request of pemax simulate.
      allOf:
        - $ref: "#/components/schemas/CheckRequest"
        - properties:
            protocol: {$ref: "#/components/schemas/Protocol"}
            curve:
              type: object
              required: [over, values]
              properties:
                over: {type: string, enum: [pairs, hazard-ratio]}
                values: {type: array, items: {type: number}}
    SizeRequest:
      description: The request of pemax size, which needs no pairs.
      allOf:
        - $ref: "#/components/schemas/CheckRequest"
        - properties:
            protocol: {$ref: "#/components/schemas/Protocol"}
            power: {type: number}
            maxPairs: {type: integer}
    Scenario:
      type: object
      description: A trial as assumed; see docs/design.md. It needs pairs, accrual and hazards.
      properties:
        pairs: {type: integer}
        accrual:
          type: object
          required: [duration]
          properties:
            duration: {type: number}
            start: {$ref: "#/components/schemas/CalendarTime"}
        hazards:
          type: object
          required: [control, treatment]
          properties:
            changePoints: {type: array, items: {type: number}}
            control: {type: array, items: {type: number}}
            treatment: {type: array, items: {type: number}}
        dependence:
          type: object
          required: [model]
          properties:
            model: {type: string, enum: [moran, clayton]}
            correlation: {type: number}
            tau: {type: number}
        loss:
          type: [number, object]
          properties:
            control: {type: number}
            treatment: {type: number}
        visitEvery: {type: number}
        missing: {type: number}
        reportingDelay: {type: number}
        controls: {type: integer}
    Protocol:
      type: object
      description: The monitoring plan; see docs/protocol.md.
      properties:
        alpha: {type: number, default: 0.05}
        sides: {type: integer, minimum: 1, maximum: 2, default: 2}
        spending:
          type: object
          properties:
            function: {type: string, enum: [obrien-fleming, pocock, kim-demets, hwang-shih-decani]}
            basis: {type: string, enum: [per-side, overall]}
            parameter: {type: number}
        information: {$ref: "#/components/schemas/Information"}
        looks: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/PlannedLook"}}
        statistics: {type: array, maxItems: 4, items: {$ref: "#/components/schemas/Statistic"}}
        combination: {type: array, items: {type: number}}
        covariance: {type: string, enum: [influence, andrei-murray]}
        paired: {type: boolean, default: true}
        skewCorrection: {type: boolean, default: false}
        boundaryMethod: {type: string, enum: [line-sampling, plain]}
        seed: {type: integer, format: int64}
        draws: {type: integer}
        schedule: {type: string, enum: [automatic, manual]}
        design: {$ref: "#/components/schemas/Scenario"}
        futility:
          type: object
          required: [below]
          properties:
            below: {type: number}
            under: {type: string, enum: [design, trend]}
            fromFraction: {type: number}
        supportive: {type: array, items: {$ref: "#/components/schemas/MethodRequest"}}
        arms:
          type: object
          properties:
            treatment: {type: [string, number]}
            control: {type: [string, number]}
            ignore: {type: array, items: {type: [string, number]}}
        timeUnit: {type: string, enum: [days, weeks, months, years]}
        countEntryDay: {type: boolean}
        endpoint: {type: string, description: An ADaM PARAMCD}
        columns: {type: object, additionalProperties: {type: string}}
        eventCodes: {type: object, additionalProperties: true, description: event and censored}
        dateOrder: {type: string, enum: [day-first, month-first]}
        decimalMark: {type: string, enum: [point, comma]}
        sheet: {type: string}

    Look:
      type: object
      description: A recorded look; see docs/reading-a-look.md.
      properties:
        look: {type: integer}
        cutoff: {type: [string, number, "null"]}
        finalLook: {type: boolean}
        pairs: {type: integer}
        members: {type: integer}
        events: {type: integer}
        informationFraction: {type: number}
        alphaSpent: {type: number}
        alphaCumulative: {type: number}
        statistics:
          type: array
          items:
            type: object
            additionalProperties: true
            properties:
              label: {type: string}
              type: {type: string}
              value: {type: [number, "null"]}
              standardError: {type: [number, "null"]}
              z: {type: [number, "null"]}
              horizon: {type: [number, "null"]}
        combined: {type: [number, "null"]}
        boundary: {type: [number, "null"]}
        boundaryStandardError: {type: [number, "null"]}
        boundaryDraws: {type: integer}
        crossed: {type: boolean}
        favours: {type: [string, "null"], description: treatment or control}
        warnings: {type: array, items: {type: string}}
        covariance: {type: array, items: {type: array, items: {type: number}}}
        seed: {type: integer, format: int64}
        engineVersion: {type: string}
        effects: {type: [object, "null"], additionalProperties: true}
        guidance: {type: [object, "null"], additionalProperties: true}
        supportive: {type: array, items: {type: object, additionalProperties: true}}
        recordedAt: {type: string, format: date-time}
        recordedBy: {type: string}
        protocolVersion: {type: integer}
        protocolDigest: {type: string}
        dataVersion: {type: integer}
        dataDigest: {type: string}
        snapshotDigest: {type: string}
        unplanned: {type: boolean}
        lastPlanned: {type: boolean}
        changedMembers: {type: integer}
        hash: {type: string}
        auditSequence: {type: integer, format: int64}
        decision: {anyOf: [{$ref: "#/components/schemas/SignatureView"}, {type: "null"}]}
        signatures: {type: array, items: {$ref: "#/components/schemas/SignatureView"}}
    AuditEntries:
      type: array
      items:
        type: object
        required: [chain, sequence, at, actor, action, outcome, previous, hash]
        properties:
          format: {type: integer}
          chain: {type: string}
          sequence: {type: integer, format: int64}
          at: {type: string, format: date-time}
          actor: {type: string}
          action: {type: string}
          outcome: {type: string, enum: [success, refused, failed]}
          look: {type: integer}
          old: {description: The value before}
          new: {description: The value after}
          reason: {type: string}
          detail: {description: Depends on the action}
          previous: {type: string}
          hash: {type: string}
