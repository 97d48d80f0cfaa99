openapi: 3.1.0
info:
  title: eigentau
  description: Allan-family deviations with exact confidence intervals.
  version: 0.1.0
paths:
  /healthz:
    get:
      tags:
      - service
      summary: The process answers
      operationId: get_health
      responses:
        '200':
          description: The process answers
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
      security: []
  /readyz:
    get:
      tags:
      - service
      summary: Redis answers and a worker is alive
      operationId: get_readiness
      responses:
        '200':
          description: Redis answers and a worker is alive
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Readiness'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security: []
  /v1/limits:
    get:
      tags:
      - service
      summary: The limits
      operationId: get_limits
      responses:
        '200':
          description: The limits
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limits'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
  /metrics:
    get:
      tags:
      - service
      summary: Prometheus metrics
      operationId: get_metrics
      responses:
        '200':
          description: Prometheus metrics
          content:
            text/plain:
              schema:
                type: string
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
  /v1/simulations:
    post:
      tags:
      - simulations
      summary: Simulate a record
      operationId: create_simulation
      responses:
        '200':
          description: Simulate a record
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SimulationResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SimulationRequest'
  /v1/eigenspectra:
    post:
      tags:
      - eigenspectra
      summary: Eigenvalues of an estimator
      operationId: create_eigenspectrum
      responses:
        '200':
          description: Eigenvalues of an estimator
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EigenspectrumResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EigenspectrumRequest'
  /v1/distributions:
    post:
      tags:
      - distributions
      summary: Distribution of an estimate
      operationId: create_distribution
      responses:
        '200':
          description: Distribution of an estimate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DistributionResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DistributionRequest'
  /v1/intervals:
    post:
      tags:
      - intervals
      summary: Exact intervals along a curve
      operationId: create_intervals
      responses:
        '200':
          description: Exact intervals along a curve
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntervalsResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IntervalsRequest'
  /v1/monte-carlo:
    post:
      tags:
      - monte-carlo
      summary: Check a distribution by simulation
      operationId: create_monte_carlo
      responses:
        '200':
          description: Check a distribution by simulation
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonteCarloResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MonteCarloRequest'
  /v1/analyses:
    post:
      tags:
      - analyses
      summary: Analyse values
      operationId: create_analysis
      responses:
        '200':
          description: Analyse values
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnalysisResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AnalysisRequest'
  /v1/analyses/file:
    post:
      tags:
      - analyses
      summary: Analyse a file
      operationId: create_file_analysis
      responses:
        '200':
          description: Analyse a file
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnalysisResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: model
        in: query
        required: false
        schema:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          type: string
      - name: confidence
        in: query
        required: false
        schema:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          type: number
      - name: dead_samples
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Samples between gates, for `deadtime`.
      - name: lag
        in: query
        required: false
        schema:
          default: 1
          maximum: 9007199254740991
          minimum: 1
          type: integer
        description: Gates between the two that are compared, for `deadtime`.
      - name: m
        in: query
        required: false
        schema:
          items:
            maximum: 9007199254740991
            minimum: -9007199254740991
            type: integer
          minItems: 1
          type: array
        description: Averaging factors. Give at most one of `m`, `tau_s` and `spacing`.
      - name: tau_s
        in: query
        required: false
        schema:
          items:
            exclusiveMinimum: 0
            type: number
          minItems: 1
          type: array
      - name: spacing
        in: query
        required: false
        schema:
          enum:
          - octave
          - decade
          - all
          type: string
        description: '`octave` unless `m` or `tau_s` is given.'
      - name: statistics
        in: query
        required: false
        schema:
          default:
          - oadev
          items:
            enum:
            - adev
            - oadev
            - mdev
            - mdev_single
            - tdev
            - hdev
            - ohdev
            - deadtime
            - theo1
            type: string
          maxItems: 16
          minItems: 1
          type: array
      - name: statistic
        in: query
        required: false
        schema:
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          type: string
        description: Another way to give `statistics` of one.
      - name: n
        in: query
        required: false
        schema:
          maximum: 9007199254740991
          minimum: 2
          type: integer
        description: Phase samples. The record sets it; if given, it is checked.
      - name: noise
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
        description: Fitted when absent. Each term is alpha:h, as in wfm:1e-22 or -0.5:1e-24.
      - name: nominal_hz
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: Frequency readings are in Hz about this.
      - name: remove_drift
        in: query
        required: false
        schema:
          default: false
          type: boolean
      - name: outlier_sigma
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: Make gaps of frequency values this many sigmas from the median. 5 is customary.
      - name: data_type
        in: query
        required: false
        schema:
          enum:
          - phase
          - frequency
          - timestamps
          type: string
        description: Needed unless the file states it.
      - name: tau0_s
        in: query
        required: false
        schema:
          maximum: 1000000000000.0
          minimum: 1.0e-12
          type: number
        description: By default from the file, else 1.
      - name: column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: A name, or a field number from 1.
      - name: time_column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The same, or `none` to ignore time tags.
      - name: time_unit
        in: query
        required: false
        schema:
          enum:
          - s
          - ms
          - mjd
          type: string
      - name: unit
        in: query
        required: false
        schema:
          enum:
          - s
          - ms
          - us
          - ns
          - ps
          - fs
          type: string
        description: Of phase or timestamps.
      - name: channel
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: A TICC channel or a RINEX clock.
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
      - name: skip_lines
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
      - name: bad_rows
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - gap
          type: string
      - name: blank_lines
        in: query
        required: false
        schema:
          enum:
          - skip
          - gap
          type: string
      - name: zero_is_gap
        in: query
        required: false
        schema:
          type: boolean
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
  /v1/simulations/{id}:
    get:
      tags:
      - simulations
      summary: The result
      operationId: get_simulation
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SimulationResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/simulations/{id}/plot.svg:
    get:
      tags:
      - simulations
      summary: The result as plot.svg
      operationId: get_simulation_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/simulations/{id}/plot.png:
    get:
      tags:
      - simulations
      summary: The result as plot.png
      operationId: get_simulation_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/simulations/{id}/table.csv:
    get:
      tags:
      - simulations
      summary: The result as table.csv
      operationId: get_simulation_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/simulations/{id}/record.txt:
    get:
      tags:
      - simulations
      summary: The result as record.txt
      operationId: get_simulation_record_txt
      responses:
        '200':
          description: The result as record.txt
          content:
            text/plain:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/eigenspectra/{id}:
    get:
      tags:
      - eigenspectra
      summary: The result
      operationId: get_eigenspectrum
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EigenspectrumResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/eigenspectra/{id}/plot.svg:
    get:
      tags:
      - eigenspectra
      summary: The result as plot.svg
      operationId: get_eigenspectrum_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/eigenspectra/{id}/plot.png:
    get:
      tags:
      - eigenspectra
      summary: The result as plot.png
      operationId: get_eigenspectrum_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/eigenspectra/{id}/table.csv:
    get:
      tags:
      - eigenspectra
      summary: The result as table.csv
      operationId: get_eigenspectrum_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/distributions/{id}:
    get:
      tags:
      - distributions
      summary: The result
      operationId: get_distribution
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DistributionResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/distributions/{id}/plot.svg:
    get:
      tags:
      - distributions
      summary: The result as plot.svg
      operationId: get_distribution_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/distributions/{id}/plot.png:
    get:
      tags:
      - distributions
      summary: The result as plot.png
      operationId: get_distribution_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/distributions/{id}/table.csv:
    get:
      tags:
      - distributions
      summary: The result as table.csv
      operationId: get_distribution_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/intervals/{id}:
    get:
      tags:
      - intervals
      summary: The result
      operationId: get_intervals
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntervalsResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/intervals/{id}/plot.svg:
    get:
      tags:
      - intervals
      summary: The result as plot.svg
      operationId: get_intervals_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/intervals/{id}/plot.png:
    get:
      tags:
      - intervals
      summary: The result as plot.png
      operationId: get_intervals_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/intervals/{id}/table.csv:
    get:
      tags:
      - intervals
      summary: The result as table.csv
      operationId: get_intervals_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/monte-carlo/{id}:
    get:
      tags:
      - monte-carlo
      summary: The result
      operationId: get_monte_carlo
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonteCarloResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/monte-carlo/{id}/plot.svg:
    get:
      tags:
      - monte-carlo
      summary: The result as plot.svg
      operationId: get_monte_carlo_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/monte-carlo/{id}/plot.png:
    get:
      tags:
      - monte-carlo
      summary: The result as plot.png
      operationId: get_monte_carlo_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/monte-carlo/{id}/table.csv:
    get:
      tags:
      - monte-carlo
      summary: The result as table.csv
      operationId: get_monte_carlo_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}:
    get:
      tags:
      - analyses
      summary: The result
      operationId: get_analysis
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnalysisResult'
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}/plot.svg:
    get:
      tags:
      - analyses
      summary: The result as plot.svg
      operationId: get_analysis_plot_svg
      responses:
        '200':
          description: The result as plot.svg
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}/plot.png:
    get:
      tags:
      - analyses
      summary: The result as plot.png
      operationId: get_analysis_plot_png
      responses:
        '200':
          description: The result as plot.png
          content:
            image/png:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}/table.csv:
    get:
      tags:
      - analyses
      summary: The result as table.csv
      operationId: get_analysis_table_csv
      responses:
        '200':
          description: The result as table.csv
          content:
            text/csv:
              schema:
                type: string
          headers:
            X-Cache:
              description: '`hit` if the result was stored already.'
              schema:
                type: string
        '202':
          description: Not finished. GET `result_url` waits for it in the same way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          headers:
            Location:
              description: The job's `status_url`.
              schema:
                type: string
            Retry-After:
              description: Seconds.
              schema:
                type: string
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: Past a limit on size.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The content encoding is not supported.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Refused; `field` and `allowed` say what settles it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The queue is full.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '500':
          description: The job failed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: title
        in: query
        required: false
        schema:
          type: string
          maxLength: 300
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/jobs/{id}:
    get:
      tags:
      - jobs
      summary: The state of a job
      operationId: get_job
      responses:
        '200':
          description: The state of a job
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
    delete:
      tags:
      - jobs
      summary: Cancel a job, unless it has ended
      operationId: cancel_job
      responses:
        '200':
          description: Cancel a job, unless it has ended
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: An API key is required.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job or result.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
components:
  schemas:
    AnalysisCurve:
      properties:
        statistic:
          title: Statistic
          type: string
        m:
          items:
            type: integer
          title: M
          type: array
        tau_s:
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          items:
            type: number
          title: Deviation
          type: array
        ci_lower:
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          items:
            type: number
          title: Edf
          type: array
        terms:
          items:
            type: integer
          title: Terms
          type: array
        method:
          description: dense, projection, cumulants or randomised; in an analysis also widened or envelope.
          items:
            type: string
          title: Method
          type: array
        model_deviation:
          description: 'What `noise` predicts: the fitted curve. Zero if the noise is unknown.'
          items:
            type: number
          title: Model Deviation
          type: array
        dominant_noise:
          items:
            type: string
          title: Dominant Noise
          type: array
      required:
      - statistic
      - m
      - tau_s
      - deviation
      - ci_lower
      - ci_upper
      - edf
      - terms
      - method
      - model_deviation
      - dominant_noise
      title: AnalysisCurve
      type: object
    AnalysisRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        m:
          anyOf:
          - items:
              maximum: 9007199254740991
              minimum: -9007199254740991
              type: integer
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Averaging factors. Give at most one of `m`, `tau_s` and `spacing`.
          title: M
        tau_s:
          anyOf:
          - items:
              exclusiveMinimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Tau S
        spacing:
          anyOf:
          - enum:
            - octave
            - decade
            - all
            type: string
          - type: 'null'
          default: null
          description: '`octave` unless `m` or `tau_s` is given.'
          title: Spacing
        statistics:
          default:
          - oadev
          items:
            enum:
            - adev
            - oadev
            - mdev
            - mdev_single
            - tdev
            - hdev
            - ohdev
            - deadtime
            - theo1
            type: string
          maxItems: 16
          minItems: 1
          title: Statistics
          type: array
        statistic:
          anyOf:
          - enum:
            - adev
            - oadev
            - mdev
            - mdev_single
            - tdev
            - hdev
            - ohdev
            - deadtime
            - theo1
            type: string
          - type: 'null'
          default: null
          description: Another way to give `statistics` of one.
          title: Statistic
        n:
          anyOf:
          - maximum: 9007199254740991
            minimum: 2
            type: integer
          - type: 'null'
          default: null
          description: Phase samples. The record sets it; if given, it is checked.
          title: N
        noise:
          anyOf:
          - items:
              $ref: '#/components/schemas/NoiseTerm'
            maxItems: 16
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Fitted when absent.
          title: Noise
        nominal_hz:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: Frequency readings are in Hz about this.
          title: Nominal Hz
        remove_drift:
          default: false
          title: Remove Drift
          type: boolean
        outlier_sigma:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: Make gaps of frequency values this many sigmas from the median. 5 is customary.
          title: Outlier Sigma
        data_type:
          enum:
          - phase
          - frequency
          title: Data Type
          type: string
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        values:
          description: Phase in seconds, fractional frequency, or Hz with `nominal_hz`. null marks a gap.
          items:
            anyOf:
            - type: number
            - type: 'null'
          minItems: 1
          title: Values
          type: array
      required:
      - data_type
      - values
      title: AnalysisRequest
      type: object
    AnalysisResult:
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        data_type:
          title: Data Type
          type: string
        confidence:
          title: Confidence
          type: number
        noise_source:
          description: given, fitted, poor_fit or unknown.
          title: Noise Source
          type: string
        gaps:
          title: Gaps
          type: integer
        outliers:
          title: Outliers
          type: integer
        outlier_indices:
          description: Places among the values, from 0; the first 10,000.
          items:
            type: integer
          title: Outlier Indices
          type: array
        drift_per_s:
          description: Slope of the least-squares line through the fractional frequency.
          title: Drift Per S
          type: number
        drift_removed:
          title: Drift Removed
          type: boolean
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        curves:
          items:
            $ref: '#/components/schemas/AnalysisCurve'
          title: Curves
          type: array
        file:
          $ref: '#/components/schemas/FileReport'
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - data_type
      - confidence
      - noise_source
      - gaps
      - outliers
      - outlier_indices
      - drift_per_s
      - drift_removed
      - warnings
      - curves
      - file
      title: AnalysisResult
      type: object
    DistributionRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        noise:
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          minItems: 1
          title: Noise
          type: array
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          title: Statistic
          type: string
        m:
          maximum: 9007199254740991
          minimum: -9007199254740991
          title: M
          type: integer
        probabilities:
          anyOf:
          - items:
              maximum: 0.999999999999
              minimum: 1.0e-12
              type: number
            maxItems: 1000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: By default the median and the two ends of the central `confidence` range.
          title: Probabilities
        at:
          anyOf:
          - items:
              maximum: 1.0e+200
              minimum: 0
              type: number
            maxItems: 10000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Variances; by default a grid fit for plotting.
          title: At
      required:
      - n
      - noise
      - m
      title: DistributionRequest
      type: object
    DistributionResult:
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        statistic:
          title: Statistic
          type: string
        m:
          title: M
          type: integer
        tau_s:
          title: Tau S
          type: number
        terms:
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        edf:
          title: Edf
          type: number
        method:
          description: dense, projection, cumulants or randomised.
          title: Method
          type: string
        confidence:
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          title: Variance Upper
          type: number
        probabilities:
          items:
            type: number
          title: Probabilities
          type: array
        quantiles:
          description: The variance at each of the probabilities.
          items:
            type: number
          title: Quantiles
          type: array
        at:
          items:
            type: number
          title: At
          type: array
        pdf:
          items:
            type: number
          title: Pdf
          type: array
        cdf:
          items:
            type: number
          title: Cdf
          type: array
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - edf
      - method
      - confidence
      - variance_lower
      - variance_upper
      - probabilities
      - quantiles
      - at
      - pdf
      - cdf
      title: DistributionResult
      type: object
    EigenspectrumRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        noise:
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          minItems: 1
          title: Noise
          type: array
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          title: Statistic
          type: string
        m:
          maximum: 9007199254740991
          minimum: -9007199254740991
          title: M
          type: integer
      required:
      - n
      - noise
      - m
      title: EigenspectrumRequest
      type: object
    EigenspectrumResult:
      description: 'An estimate is distributed as sum(eigenvalue chi2(multiplicity)) plus a remainder,

        remainder_shift + remainder_scale chi2(remainder_dof). With `dense` the remainder is zero;

        otherwise the eigenvalues listed approach the leading ones from below.'
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        statistic:
          title: Statistic
          type: string
        m:
          title: M
          type: integer
        tau_s:
          title: Tau S
          type: number
        terms:
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        edf:
          title: Edf
          type: number
        method:
          description: dense, projection, cumulants or randomised.
          title: Method
          type: string
        confidence:
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          title: Variance Upper
          type: number
        eigenvalues:
          items:
            type: number
          title: Eigenvalues
          type: array
        multiplicities:
          items:
            type: integer
          title: Multiplicities
          type: array
        remainder_shift:
          title: Remainder Shift
          type: number
        remainder_scale:
          title: Remainder Scale
          type: number
        remainder_dof:
          title: Remainder Dof
          type: number
        variance_of_variance:
          title: Variance Of Variance
          type: number
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - edf
      - method
      - confidence
      - variance_lower
      - variance_upper
      - eigenvalues
      - multiplicities
      - remainder_shift
      - remainder_scale
      - remainder_dof
      - variance_of_variance
      title: EigenspectrumResult
      type: object
    FileReport:
      description: How the file was read. For values sent as JSON, `format` is json and the rest is blank.
      properties:
        format:
          default: json
          title: Format
          type: string
        encoding:
          default: ''
          title: Encoding
          type: string
        compressed:
          default: false
          title: Compressed
          type: boolean
        delimiter:
          default: ''
          title: Delimiter
          type: string
        decimal:
          default: ''
          title: Decimal
          type: string
        columns:
          default: []
          items:
            type: string
          title: Columns
          type: array
        column:
          default: ''
          title: Column
          type: string
        time_column:
          default: ''
          title: Time Column
          type: string
        data_type:
          default: ''
          title: Data Type
          type: string
        unit:
          default: ''
          title: Unit
          type: string
        tau0_source:
          default: ''
          title: Tau0 Source
          type: string
        header_lines:
          default: 0
          title: Header Lines
          type: integer
        rows:
          default: 0
          title: Rows
          type: integer
        gaps:
          default: 0
          title: Gaps
          type: integer
        notes:
          default: []
          items:
            type: string
          title: Notes
          type: array
      required:
      - format
      - encoding
      - compressed
      - delimiter
      - decimal
      - columns
      - column
      - time_column
      - data_type
      - unit
      - tau0_source
      - header_lines
      - rows
      - gaps
      - notes
      title: FileReport
      type: object
    Health:
      properties:
        status:
          const: ok
          default: ok
          title: Status
          type: string
      required:
      - status
      title: Health
      type: object
    IntervalsRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        noise:
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          minItems: 1
          title: Noise
          type: array
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          title: Statistic
          type: string
        m:
          anyOf:
          - items:
              maximum: 9007199254740991
              minimum: -9007199254740991
              type: integer
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Averaging factors. Give at most one of `m`, `tau_s` and `spacing`.
          title: M
        tau_s:
          anyOf:
          - items:
              exclusiveMinimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Tau S
        spacing:
          anyOf:
          - enum:
            - octave
            - decade
            - all
            type: string
          - type: 'null'
          default: null
          description: '`octave` unless `m` or `tau_s` is given.'
          title: Spacing
        measured:
          anyOf:
          - items:
              maximum: 1.0e+200
              minimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: One deviation for each m.
          title: Measured
      required:
      - n
      - noise
      title: IntervalsRequest
      type: object
    IntervalsResult:
      description: '`deviation` is the expected one. Confidence intervals lie about `measured`.'
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        statistic:
          title: Statistic
          type: string
        m:
          items:
            type: integer
          title: M
          type: array
        tau_s:
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          items:
            type: number
          title: Deviation
          type: array
        ci_lower:
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          items:
            type: number
          title: Edf
          type: array
        terms:
          items:
            type: integer
          title: Terms
          type: array
        method:
          description: dense, projection, cumulants or randomised; in an analysis also widened or envelope.
          items:
            type: string
          title: Method
          type: array
        confidence:
          title: Confidence
          type: number
        measured:
          description: As given, or else the expected deviations.
          items:
            type: number
          title: Measured
          type: array
        limit_lower:
          description: Where an estimate will fall.
          items:
            type: number
          title: Limit Lower
          type: array
        limit_upper:
          items:
            type: number
          title: Limit Upper
          type: array
        chi2_lower:
          description: The confidence interval by the customary chi-squared approximation.
          items:
            type: number
          title: Chi2 Lower
          type: array
        chi2_upper:
          items:
            type: number
          title: Chi2 Upper
          type: array
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - statistic
      - m
      - tau_s
      - deviation
      - ci_lower
      - ci_upper
      - edf
      - terms
      - method
      - confidence
      - measured
      - limit_lower
      - limit_upper
      - chi2_lower
      - chi2_upper
      title: IntervalsResult
      type: object
    Job:
      properties:
        id:
          title: Id
          type: string
        status:
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          title: Status
          type: string
        progress:
          description: From 0 to 1.
          title: Progress
          type: number
        status_url:
          title: Status Url
          type: string
        result_url:
          title: Result Url
          type: string
        attempts:
          description: How many times a worker has started it.
          title: Attempts
          type: integer
        error:
          description: Why it failed; otherwise empty. `result_url` gives the whole problem.
          title: Error
          type: string
      required:
      - id
      - status
      - progress
      - status_url
      - result_url
      - attempts
      - error
      title: Job
      type: object
    Limits:
      description: Sizes are in bytes.
      properties:
        max_body_bytes:
          default: 536870912
          description: Of an upload, as sent.
          title: Max Body Bytes
          type: integer
        max_unpacked_bytes:
          default: 1073741824
          description: Of an upload, after gzip.
          title: Max Unpacked Bytes
          type: integer
        max_options_bytes:
          default: 1048576
          description: Of a JSON body, apart from its `values`.
          title: Max Options Bytes
          type: integer
        max_samples:
          default: 20000000
          title: Max Samples
          type: integer
        max_theo1_samples:
          default: 2000000
          title: Max Theo1 Samples
          type: integer
        max_taus:
          default: 10000
          description: Of one statistic.
          title: Max Taus
          type: integer
        max_runs:
          default: 1000000
          title: Max Runs
          type: integer
        max_cost_s:
          default: 1800
          description: Estimated computing time of one job.
          title: Max Cost S
          type: number
        job_timeout_s:
          default: 3600
          title: Job Timeout S
          type: number
        max_wait_s:
          default: 300
          description: A longer `wait` is cut to this.
          title: Max Wait S
          type: number
        max_queue_depth:
          default: 1000
          description: Unfinished jobs in one queue.
          title: Max Queue Depth
          type: integer
        max_queued_bytes:
          default: 2147483648
          description: Of the uploads of all unfinished jobs.
          title: Max Queued Bytes
          type: integer
        result_ttl_s:
          default: 604800
          title: Result Ttl S
          type: integer
        result_budget_bytes:
          default: 1073741824
          description: Past it, the oldest results go before their time.
          title: Result Budget Bytes
          type: integer
        spectrum_budget_bytes:
          default: 134217728
          title: Spectrum Budget Bytes
          type: integer
      required:
      - max_body_bytes
      - max_unpacked_bytes
      - max_options_bytes
      - max_samples
      - max_theo1_samples
      - max_taus
      - max_runs
      - max_cost_s
      - job_timeout_s
      - max_wait_s
      - max_queue_depth
      - max_queued_bytes
      - result_ttl_s
      - result_budget_bytes
      - spectrum_budget_bytes
      title: Limits
      type: object
    MonteCarloRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        noise:
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          minItems: 1
          title: Noise
          type: array
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          title: Statistic
          type: string
        m:
          maximum: 9007199254740991
          minimum: -9007199254740991
          title: M
          type: integer
        runs:
          default: 1000
          maximum: 9007199254740991
          minimum: 2
          title: Runs
          type: integer
        bins:
          default: 50
          maximum: 1000
          minimum: 2
          title: Bins
          type: integer
        seed:
          description: Drawn if not given.
          maximum: 9007199254740991
          minimum: 0
          title: Seed
          type: integer
      required:
      - n
      - noise
      - m
      title: MonteCarloRequest
      type: object
    MonteCarloResult:
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        statistic:
          title: Statistic
          type: string
        m:
          title: M
          type: integer
        tau_s:
          title: Tau S
          type: number
        terms:
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        edf:
          title: Edf
          type: number
        method:
          description: dense, projection, cumulants or randomised.
          title: Method
          type: string
        confidence:
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          title: Variance Upper
          type: number
        runs:
          title: Runs
          type: integer
        seed:
          title: Seed
          type: integer
        bin_edges:
          description: Variances; one more than there are bins.
          items:
            type: number
          title: Bin Edges
          type: array
        counts:
          description: The first and last bins also count the runs beyond them.
          items:
            type: integer
          title: Counts
          type: array
        density:
          description: Of the runs that lie within each bin.
          items:
            type: number
          title: Density
          type: array
        predicted_density:
          description: The exact density, averaged over each bin.
          items:
            type: number
          title: Predicted Density
          type: array
        sample_mean:
          title: Sample Mean
          type: number
        predicted_mean:
          title: Predicted Mean
          type: number
        sample_variance_of_variance:
          title: Sample Variance Of Variance
          type: number
        predicted_variance_of_variance:
          title: Predicted Variance Of Variance
          type: number
        share_within_limits:
          description: Of the runs, between `variance_lower` and `variance_upper`.
          title: Share Within Limits
          type: number
        ks_p_value:
          title: Ks P Value
          type: number
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - edf
      - method
      - confidence
      - variance_lower
      - variance_upper
      - runs
      - seed
      - bin_edges
      - counts
      - density
      - predicted_density
      - sample_mean
      - predicted_mean
      - sample_variance_of_variance
      - predicted_variance_of_variance
      - share_within_limits
      - ks_p_value
      title: MonteCarloResult
      type: object
    NoiseLevel:
      properties:
        alpha:
          title: Alpha
          type: number
        h:
          title: H
          type: number
        name:
          description: wpm, fpm, wfm, ffm or rwfm, or the alpha spelled out.
          title: Name
          type: string
      required:
      - alpha
      - h
      - name
      title: NoiseLevel
      type: object
    NoiseTerm:
      additionalProperties: false
      description: One term of S_y(f) = sum of h f^alpha.
      properties:
        alpha:
          anyOf:
          - maximum: 2.0
            minimum: -4.0
            type: number
          - enum:
            - wpm
            - fpm
            - wfm
            - ffm
            - rwfm
            type: string
          title: Alpha
        h:
          description: Greater than zero. The bounds keep the variance of a variance within a double.
          maximum: 1.0e+50
          minimum: 1.0e-70
          title: H
          type: number
      required:
      - alpha
      - h
      title: NoiseTerm
      type: object
    Problem:
      properties:
        type:
          description: '`urn:eigentau:` and a name for the kind of problem.'
          title: Type
          type: string
        title:
          title: Title
          type: string
        status:
          title: Status
          type: integer
        detail:
          title: Detail
          type: string
        field:
          default: ''
          description: The field or option that settles it, if there is one.
          title: Field
          type: string
        allowed:
          default: ''
          description: What that field may hold.
          title: Allowed
          type: string
        line:
          default: 0
          description: The line of an uploaded file, from 1; otherwise 0.
          title: Line
          type: integer
      required:
      - type
      - title
      - status
      - detail
      - field
      - allowed
      - line
      title: Problem
      type: object
    Readiness:
      properties:
        status:
          const: ready
          default: ready
          title: Status
          type: string
        queues:
          description: The queues that have a live worker.
          items:
            type: string
          title: Queues
          type: array
      required:
      - status
      - queues
      title: Readiness
      type: object
    SimulationRequest:
      additionalProperties: false
      description: The statistic, its options and the confidence have no effect on a record.
      properties:
        model:
          default: kasdin
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        noise:
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          minItems: 1
          title: Noise
          type: array
        tau0_s:
          default: 1.0
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          enum:
          - adev
          - oadev
          - mdev
          - mdev_single
          - tdev
          - hdev
          - ohdev
          - deadtime
          - theo1
          title: Statistic
          type: string
        seed:
          description: Drawn if not given.
          maximum: 9007199254740991
          minimum: 0
          title: Seed
          type: integer
        data_type:
          default: phase
          enum:
          - phase
          - frequency
          title: Data Type
          type: string
      required:
      - n
      - noise
      title: SimulationRequest
      type: object
    SimulationResult:
      properties:
        id:
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          title: Tau0 S
          type: number
        model:
          title: Model
          type: string
        noise:
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        seed:
          title: Seed
          type: integer
        data_type:
          title: Data Type
          type: string
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        values:
          description: n phase samples in seconds, or the n - 1 fractional frequencies between them.
          items:
            type: number
          title: Values
          type: array
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - seed
      - data_type
      - warnings
      - values
      title: SimulationResult
      type: object
  securitySchemes:
    api_key:
      type: http
      scheme: bearer
      description: Needed if EIGENTAU_API_KEYS is set.
