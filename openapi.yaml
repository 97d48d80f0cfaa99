openapi: 3.1.0
info:
  title: eigentau
  description: Allan-family deviations with exact confidence intervals.
  version: 0.1.0
paths:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              data_type: phase
              tau0_s: 1
              statistics:
              - oadev
              - mdev
              values:
              - 0.0
              - 3.0e-10
              - 1.0e-10
              - 6.0e-10
              - 1.4e-09
              - 1.1e-09
              - 1.3e-09
              - 7.0e-10
              - 9.0e-10
              - 1.8e-09
              - 2.1e-09
              - 1.6e-09
              - 2.4e-09
              - 2.3e-09
              - 3.1e-09
              - 2.6e-09
              - 2.8e-09
              - 2.0e-09
              - 2.5e-09
              - 2.2e-09
              - 1.3e-09
              - 1.7e-09
              - 1.5e-09
              - 2.2e-09
              - 2.9e-09
              - 2.7e-09
              - 3.6e-09
              - 3.2e-09
              - 3.3e-09
              - 4.1e-09
              - 3.7e-09
              - 3.9e-09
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
        x-hint: ''
        x-label: Noise model
        x-section: Noise
      - name: confidence
        in: query
        required: false
        schema:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          type: number
        description: Of the intervals, between 0 and 1.
        x-hint: ''
        x-label: Confidence
        x-section: Curves
      - name: dead_samples
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Samples between gates, for `deadtime`.
        x-hint: ''
        x-label: Dead samples (deadtime)
        x-section: Other averaging times
      - name: lag
        in: query
        required: false
        schema:
          default: 1
          maximum: 9007199254740991
          minimum: 1
          type: integer
        description: Gates between the two that are compared, for `deadtime`.
        x-hint: ''
        x-label: Lag (deadtime)
        x-section: Other averaging times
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
        description: Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`.
        x-hint: 1,10,100
        x-label: Averaging factors
        x-section: Other averaging times
      - name: tau_s
        in: query
        required: false
        schema:
          items:
            exclusiveMinimum: 0
            type: number
          minItems: 1
          type: array
        description: Averaging times, each a multiple of the sample spacing.
        x-hint: 1,10,100
        x-label: These times (s)
        x-section: Other averaging times
      - name: spacing
        in: query
        required: false
        schema:
          enum:
          - octave
          - decade
          - all
          type: string
        description: '`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ...'
        x-hint: octave
        x-label: Averaging times
        x-section: Curves
      - name: per_decade
        in: query
        required: false
        schema:
          maximum: 1000
          minimum: 1
          type: integer
        description: So many averaging times in each decade, evenly spread on a log axis.
        x-hint: ''
        x-label: Points per decade
        x-section: Other averaging times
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
            - theobr
            - theoh
            - totdev
            - mtotdev
            - ttotdev
            - htotdev
            - mhdev
            - pdev
            - tierms
            - mtie
            type: string
            x-enum-descriptions:
            - Allan deviation
            - Overlapping Allan deviation
            - Modified Allan deviation
            - Modified Allan deviation, first window
            - Time deviation
            - Hadamard deviation
            - Overlapping Hadamard deviation
            - Two-sample deviation with dead time
            - Theo1 deviation
            - TheoBR deviation
            - TheoH deviation
            - Total deviation
            - Modified total deviation
            - Time total deviation
            - Hadamard total deviation
            - Modified Hadamard deviation
            - Parabolic deviation
            - RMS time interval error
            - Maximum time interval error
            x-enum-units:
            - ''
            - ''
            - ''
            - ''
            - s
            - ''
            - ''
            - ''
            - ''
            - ''
            - ''
            - ''
            - ''
            - s
            - ''
            - ''
            - ''
            - s
            - s
          maxItems: 32
          minItems: 1
          type: array
        description: The deviations to compute.
        x-hint: ''
        x-label: Statistics
        x-section: Curves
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
          type: string
          x-enum-descriptions:
          - Allan deviation
          - Overlapping Allan deviation
          - Modified Allan deviation
          - Modified Allan deviation, first window
          - Time deviation
          - Hadamard deviation
          - Overlapping Hadamard deviation
          - Two-sample deviation with dead time
          - Theo1 deviation
          - TheoBR deviation
          - TheoH deviation
          - Total deviation
          - Modified total deviation
          - Time total deviation
          - Hadamard total deviation
          - Modified Hadamard deviation
          - Parabolic deviation
          - RMS time interval error
          - Maximum time interval error
          x-enum-units:
          - ''
          - ''
          - ''
          - ''
          - s
          - ''
          - ''
          - ''
          - ''
          - ''
          - ''
          - ''
          - ''
          - s
          - ''
          - ''
          - ''
          - s
          - s
        description: Another way to give `statistics` of one.
      - name: nominal_hz
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: 'The carrier: frequency readings are in Hz about it, phase in cycles, radians or
          degrees is

          of it, and L(f) is given for it.'
        x-hint: such as 10 MHz
        x-label: Nominal or carrier (Hz)
        x-section: The record
      - name: start_s
        in: query
        required: false
        schema:
          minimum: 0
          type: number
        description: Keep the samples from this time on, counted from the first.
        x-hint: the start
        x-label: Start at (s)
        x-section: Cutting and cleaning
      - name: stop_s
        in: query
        required: false
        schema:
          minimum: 0
          type: number
        description: Keep the samples before this time.
        x-hint: the end
        x-label: Stop before (s)
        x-section: Cutting and cleaning
      - name: wrap_s
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: 'The phase wraps at this period: undo that.'
        x-hint: 'off'
        x-label: Unwrap phase at (s)
        x-section: Cutting and cleaning
      - name: remove_drift
        in: query
        required: false
        schema:
          default: false
          type: boolean
        description: Subtract the linear frequency drift.
        x-hint: ''
        x-label: Remove drift
        x-section: Cutting and cleaning
      - name: outlier_sigma
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: Make gaps of outliers and phase steps beyond so many sigmas. 5 is customary.
        x-hint: off; 5 is usual
        x-label: "Reject outliers (\u03C3)"
        x-section: Cutting and cleaning
      - name: horizon_s
        in: query
        required: false
        schema:
          items:
            type: number
          maxItems: 200
          minItems: 1
          type: array
        description: Times past the last sample. By default, octaves up to the record's length.
        x-hint: 1h,4h,1d
        x-label: Horizons (s)
        x-section: Holdover
      - name: time_limit_s
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: The time error that is allowed, for `time_to_limit_s`.
        x-hint: such as 1.5us
        x-label: Time error allowed (s)
        x-section: Holdover
      - name: predictor
        in: query
        required: false
        schema:
          default: best
          enum:
          - best
          - mean
          - drift
          type: string
        description: The best for this noise; or, as a device would, the mean frequency or a line through
          it.
        x-hint: ''
        x-label: Predictor
        x-section: Holdover
      - name: learn_s
        in: query
        required: false
        schema:
          type: number
        description: 'How much of the past the predictor uses. By default the whole record; with none,
          the longest

          horizon, or for best 1,000 times that.'
        x-hint: all
        x-label: Learn from the last (s)
        x-section: Holdover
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
        description: Power laws. With neither these nor `processes`, the noise is fitted. Each term is
          alpha:h, as in wfm:1e-22 or -0.5:1e-24.
        x-hint: wfm:1e-22,-0.5:1e-24
        x-label: "Power laws, as \u03B1:h"
        x-section: Noise
      - name: processes
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
        description: Gauss-Markov noise, filtered phase noise, resonances and locked loops. Give them
          as JSON, as an analysis returns them.
        x-hint: ''
        x-label: Processes, as JSON
        x-section: Noise
      - name: lines
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
        description: Sinusoids in phase, as part of a given noise. Each is period_s:amplitude_s.
        x-hint: 600:3e-10
        x-label: Lines, as period:amplitude
        x-section: Noise
      - name: remove_lines
        in: query
        required: false
        schema:
          default: false
          type: boolean
        description: Subtract the lines that are found.
        x-hint: ''
        x-label: Remove lines
        x-section: Cutting and cleaning
      - name: spec
        in: query
        required: false
        schema:
          type: array
          items:
            type: string
        description: A limit for the verdicts, joined on log-log axes. Its corners join a spacing. Each
          point is tau_s:limit, as in 1:2e-11,100:5e-12.
        x-hint: 1:2e-11,100:5e-12
        x-label: "Spec, as \u03C4:limit"
        x-section: Limit
      - name: mask
        in: query
        required: false
        schema:
          enum:
          - g811_prc
          - g8272_prtc_a
          - g8272_prtc_b
          - g8272_1_eprtc
          - g8262_option_1
          type: string
          x-enum-descriptions:
          - G.811 PRC
          - G.8272 PRTC-A
          - G.8272 PRTC-B
          - G.8272.1 ePRTC
          - G.8262 option 1, constant temperature
        description: Or a standard's limits on MTIE and TDEV.
        x-hint: None
        x-label: Mask
        x-section: Limit
      - name: limit_range_s
        in: query
        required: false
        schema:
          items:
            type: number
          maxItems: 2
          minItems: 1
          type: array
        description: 'A shortest and a longest tau: only that part of the limit is judged. By default
          all of a spec

          must be, and a mask from 1 s to its last corner.'
        x-hint: all of the limit
        x-label: Judge only from, to (s)
        x-section: How the limit is judged
      - name: sequential
        in: query
        required: false
        schema:
          default: false
          type: boolean
        description: Make verdicts keep their confidence however often a growing record is analysed.
        x-hint: ''
        x-label: Sequential, for a growing record
        x-section: How the limit is judged
      - name: views
        in: query
        required: false
        schema:
          default:
          - record
          items:
            enum:
            - record
            - psd
            - dynamic
            - holdover
            type: string
          maxItems: 16
          type: array
        description: Any of record, psd, dynamic and holdover, to be returned for plotting.
        x-hint: ''
        x-label: Views
        x-section: Views
      - name: record_range_s
        in: query
        required: false
        schema:
          items:
            type: number
          maxItems: 2
          minItems: 1
          type: array
        description: A start and a stop. The `record` view shows only that part, in more detail.
        x-hint: ''
        x-label: Record view from, to (s)
        x-section: Views
      - name: window_s
        in: query
        required: false
        schema:
          items:
            type: number
          maxItems: 2
          minItems: 1
          type: array
        description: 'A start and a stop, from the first value, for `window_frequency`. It may reach past
          the

          record.'
        x-hint: 0,1d
        x-label: Window, from and to (s)
        x-section: Holdover
      - name: data_type
        in: query
        required: false
        schema:
          enum:
          - phase
          - frequency
          - timestamps
          type: string
        description: What the values are. Needed unless the file states it.
        x-hint: As the file states
        x-label: Data type
        x-section: The record
      - name: tau0_s
        in: query
        required: false
        schema:
          maximum: 1000000000000.0
          minimum: 1.0e-12
          type: number
        description: Seconds between samples. By default from the file, else 1.
        x-hint: from the file, or 1
        x-label: Sample spacing (s)
        x-section: The record
      - name: column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'The column of values: a name, or a field number from 1.'
        x-hint: name or number
        x-label: Column
        x-section: The record
      - name: time_column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The column of time tags, by name or number, or `none` to ignore time tags.
        x-hint: name, number or none
        x-label: Time column
        x-section: Reading the file
      - name: time_unit
        in: query
        required: false
        schema:
          enum:
          - s
          - ms
          - us
          - ns
          - min
          - h
          - mjd
          type: string
        description: The unit of the time tags; `mjd` is any count of days. By default from the file.
        x-hint: From the file
        x-label: Unit of time tags
        x-section: Reading the file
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
          - cycles
          - rad
          - deg
          - fractional
          - ppm
          - ppb
          - ppt
          - Hz
          - kHz
          - MHz
          - GHz
          - THz
          - nm
          type: string
        description: Of the values, if the file does not state it. An angle, Hz or nm needs nominal_hz.
        x-hint: From the file
        x-label: Unit of the values
        x-section: Reading the file
      - name: scale
        in: query
        required: false
        schema:
          maximum: 1.0e+30
          minimum: 1.0e-30
          type: number
        description: Multiplies each value, for a unit such as 0.1 ns.
        x-hint: '1'
        x-label: Multiply values by
        x-section: Reading the file
      - name: channel
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'One of several interleaved series: a counter''s channel, a clock, a peer or a code.'
        x-hint: ''
        x-label: Channel or clock
        x-section: Reading the file
      - name: format
        in: query
        required: false
        schema:
          enum:
          - table
          - stable32
          - ticc
          - kk_fxe
          - hp_counter
          - timelab
          - moku
          - lady_heather
          - rinex_clock
          - sp3
          - cggtts
          - bipm
          - ntpd
          - chrony
          - linuxptp
          - xlsx
          - npy
          - mat
          - hdf5
          type: string
        description: The file's format. By default it is recognised.
        x-hint: Recognised
        x-label: Format
        x-section: Reading the file
      - name: member
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: A file in a zip archive, a sheet of a workbook, or a variable or data set.
        x-hint: ''
        x-label: Sheet, variable or member
        x-section: Reading the file
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal mark. By default, whichever the numbers show.
        x-hint: From the file
        x-label: Decimal mark
        x-section: Reading the file
      - name: encoding
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The text's encoding, such as cp437. By default UTF-8, UTF-16 or Windows-1252.
        x-hint: detected
        x-label: Encoding
        x-section: Reading the file
      - name: skip_lines
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Lines at the top that hold no samples. To leave out early samples, use start_s.
        x-hint: ''
        x-label: Lines to skip
        x-section: Reading the file
      - name: bad_rows
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - gap
          - skip
          type: string
        description: '`gap` takes unreadable rows as missing samples. `skip` does too, but for lines of
          words.'
        x-hint: ''
        x-label: Unreadable rows
        x-section: Reading the file
      - name: blank_lines
        in: query
        required: false
        schema:
          enum:
          - skip
          - gap
          type: string
        description: Whether blank lines among samples without time tags are spacing or missing samples.
        x-hint: Ask if unclear
        x-label: Blank lines
        x-section: Reading the file
      - name: zero_is_gap
        in: query
        required: false
        schema:
          type: boolean
        description: Whether a zero is a missing sample. By default, only under a Stable32 header.
        x-hint: As the format has it
        x-label: Zeros are gaps
        x-section: Reading the file
      - name: repeats
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - first
          - last
          - mean
          type: string
        description: Which value to keep where rows share a time tag and differ.
        x-hint: ''
        x-label: Repeated time tags
        x-section: Reading the file
      - name: uneven
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - average
          type: string
        description: '`average` takes the mean of unevenly spaced samples in each tau0_s.'
        x-hint: ''
        x-label: Uneven time tags
        x-section: Reading the file
      - name: carrier_hz
        in: query
        required: false
        schema:
          maximum: 1.0e+30
          minimum: 1.0e-30
          type: number
        description: What a beat note stands for. Readings in Hz, less nominal_hz, are divided by it.
        x-hint: such as 194.4 THz
        x-label: Carrier of a beat note (Hz)
        x-section: Reading the file
      - name: flag_column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'Rows where this column is 0 are gaps: a name or a number, or `none` to use every
          row.'
        x-hint: name, number or none
        x-label: Flag column
        x-section: Reading the file
      - name: record
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The id of a stored record, in place of a body. It is read up to its last whole line.
      - name: record_bytes
        in: query
        required: false
        schema:
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Read just so many bytes of that record, whether or not they end a line.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: false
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: view
        in: query
        required: false
        schema:
          default: deviation
          enum:
          - deviation
          - record
          - psd
          - dynamic
          - holdover
          - findings
          - coefficients
          - ratio
          - summary
          type: string
        description: 'The analysis''s `views` must have held `psd`, `dynamic` or `holdover`. `findings`
          and

          `coefficients` are tables only. `ratio` and `summary` are of several analyses.'
      - name: compare
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[0-9a-f]{32}$
            type: string
          maxItems: 499
          type: array
        description: 'The ids of more analyses, to show with this one: 16 in all, or 500 in a summary.'
      - name: labels
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            type: string
          maxItems: 500
          type: array
        description: A name for each result, for the legend or a `file` column. Repeat the parameter.
      - name: refused
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            pattern: '^[1-9][0-9]{0,5}:'
            type: string
          maxItems: 500
          type: array
        description: 'In a summary, the units that have no result, each as row:reason. Rows count from
          1, and have

          labels too. Repeat the parameter.'
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: view
        in: query
        required: false
        schema:
          default: deviation
          enum:
          - deviation
          - record
          - psd
          - dynamic
          - holdover
          - findings
          - coefficients
          - ratio
          - summary
          type: string
        description: 'The analysis''s `views` must have held `psd`, `dynamic` or `holdover`. `findings`
          and

          `coefficients` are tables only. `ratio` and `summary` are of several analyses.'
      - name: compare
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[0-9a-f]{32}$
            type: string
          maxItems: 499
          type: array
        description: 'The ids of more analyses, to show with this one: 16 in all, or 500 in a summary.'
      - name: labels
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            type: string
          maxItems: 500
          type: array
        description: A name for each result, for the legend or a `file` column. Repeat the parameter.
      - name: refused
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            pattern: '^[1-9][0-9]{0,5}:'
            type: string
          maxItems: 500
          type: array
        description: 'In a summary, the units that have no result, each as row:reason. Rows count from
          1, and have

          labels too. Repeat the parameter.'
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}/plot.pdf:
    get:
      tags:
      - analyses
      summary: The result as plot.pdf
      operationId: get_analysis_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: view
        in: query
        required: false
        schema:
          default: deviation
          enum:
          - deviation
          - record
          - psd
          - dynamic
          - holdover
          - findings
          - coefficients
          - ratio
          - summary
          type: string
        description: 'The analysis''s `views` must have held `psd`, `dynamic` or `holdover`. `findings`
          and

          `coefficients` are tables only. `ratio` and `summary` are of several analyses.'
      - name: compare
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[0-9a-f]{32}$
            type: string
          maxItems: 499
          type: array
        description: 'The ids of more analyses, to show with this one: 16 in all, or 500 in a summary.'
      - name: labels
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            type: string
          maxItems: 500
          type: array
        description: A name for each result, for the legend or a `file` column. Repeat the parameter.
      - name: refused
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            pattern: '^[1-9][0-9]{0,5}:'
            type: string
          maxItems: 500
          type: array
        description: 'In a summary, the units that have no result, each as row:reason. Rows count from
          1, and have

          labels too. Repeat the parameter.'
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: view
        in: query
        required: false
        schema:
          default: deviation
          enum:
          - deviation
          - record
          - psd
          - dynamic
          - holdover
          - findings
          - coefficients
          - ratio
          - summary
          type: string
        description: 'The analysis''s `views` must have held `psd`, `dynamic` or `holdover`. `findings`
          and

          `coefficients` are tables only. `ratio` and `summary` are of several analyses.'
      - name: compare
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[0-9a-f]{32}$
            type: string
          maxItems: 499
          type: array
        description: 'The ids of more analyses, to show with this one: 16 in all, or 500 in a summary.'
      - name: labels
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            type: string
          maxItems: 500
          type: array
        description: A name for each result, for the legend or a `file` column. Repeat the parameter.
      - name: refused
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            pattern: '^[1-9][0-9]{0,5}:'
            type: string
          maxItems: 500
          type: array
        description: 'In a summary, the units that have no result, each as row:reason. Rows count from
          1, and have

          labels too. Repeat the parameter.'
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/analyses/{id}/kalibr.yaml:
    get:
      tags:
      - analyses
      summary: The result as kalibr.yaml
      operationId: get_analysis_kalibr_yaml
      responses:
        '200':
          description: The result as kalibr.yaml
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: view
        in: query
        required: false
        schema:
          default: deviation
          enum:
          - deviation
          - record
          - psd
          - dynamic
          - holdover
          - findings
          - coefficients
          - ratio
          - summary
          type: string
        description: 'The analysis''s `views` must have held `psd`, `dynamic` or `holdover`. `findings`
          and

          `coefficients` are tables only. `ratio` and `summary` are of several analyses.'
      - name: compare
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[0-9a-f]{32}$
            type: string
          maxItems: 499
          type: array
        description: 'The ids of more analyses, to show with this one: 16 in all, or 500 in a summary.'
      - name: labels
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            type: string
          maxItems: 500
          type: array
        description: A name for each result, for the legend or a `file` column. Repeat the parameter.
      - name: refused
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 300
            pattern: '^[1-9][0-9]{0,5}:'
            type: string
          maxItems: 500
          type: array
        description: 'In a summary, the units that have no result, each as row:reason. Rows count from
          1, and have

          labels too. Repeat the parameter.'
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              n: 100
              tau0_s: 1
              noise:
              - alpha: wpm
                h: 1.0e-20
              - alpha: wfm
                h: 1.0e-22
              seed: 1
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              n: 1024
              tau0_s: 1
              noise:
              - alpha: wpm
                h: 1.0e-20
              - alpha: wfm
                h: 1.0e-22
              m: 256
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              n: 1024
              tau0_s: 1
              noise:
              - alpha: wpm
                h: 1.0e-20
              - alpha: wfm
                h: 1.0e-22
              m: 256
              probabilities:
              - 0.025
              - 0.5
              - 0.975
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              n: 1024
              tau0_s: 1
              noise:
              - alpha: wpm
                h: 1.0e-20
              - alpha: wfm
                h: 1.0e-22
              statistic: oadev
              confidence: 0.95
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
            example:
              n: 1024
              tau0_s: 1
              noise:
              - alpha: wpm
                h: 1.0e-20
              - alpha: wfm
                h: 1.0e-22
              m: 256
              runs: 1000
              seed: 1
  /v1/datasheets:
    post:
      tags:
      - datasheets
      summary: Fit a noise model to a datasheet
      operationId: create_datasheet
      responses:
        '200':
          description: Fit a noise model to a datasheet
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DatasheetResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
              $ref: '#/components/schemas/DatasheetRequest'
            example:
              nominal_hz: 10000000.0
              f_hz:
              - 1
              - 10
              - 100
              - 1000
              - 10000
              l_dbc_per_hz:
              - -100
              - -130
              - -150
              - -157
              - -160
              tau_s:
              - 1
              - 10
              deviation:
              - 2.0e-12
              - 4.0e-12
  /v1/holdovers:
    post:
      tags:
      - holdovers
      summary: Holdover of a clock from its noise
      operationId: create_holdover
      responses:
        '200':
          description: Holdover of a clock from its noise
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HoldoverResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
              $ref: '#/components/schemas/HoldoverRequest'
            example:
              noise:
              - alpha: wfm
                h: 2.0e-22
              - alpha: ffm
                h: 1.0e-25
              horizon_s:
              - 3600
              - 86400
              time_limit_s: 1.5e-06
              confidence: 0.95
  /v1/hats:
    post:
      tags:
      - hats
      summary: Separate clocks, from values
      operationId: create_hat
      responses:
        '200':
          description: Separate clocks, from values
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HatResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
              $ref: '#/components/schemas/HatRequest'
            example:
              data_type: phase
              pairs:
              - clocks:
                - A
                - B
                values:
                - 0.0
                - 3.0e-10
                - 1.0e-10
                - 6.0e-10
                - 1.4e-09
                - 1.1e-09
                - 1.3e-09
                - 7.0e-10
                - 9.0e-10
                - 1.8e-09
                - 2.1e-09
                - 1.6e-09
                - 2.4e-09
                - 2.3e-09
                - 3.1e-09
                - 2.6e-09
                - 2.8e-09
                - 2.0e-09
                - 2.5e-09
                - 2.2e-09
                - 1.3e-09
                - 1.7e-09
                - 1.5e-09
                - 2.2e-09
                - 2.9e-09
                - 2.7e-09
                - 3.6e-09
                - 3.2e-09
                - 3.3e-09
                - 4.1e-09
                - 3.7e-09
                - 3.9e-09
              - clocks:
                - B
                - C
                values:
                - 3.9e-09
                - 3.7e-09
                - 4.1e-09
                - 3.3e-09
                - 3.2e-09
                - 3.6e-09
                - 2.7e-09
                - 2.9e-09
                - 2.2e-09
                - 1.5e-09
                - 1.7e-09
                - 1.3e-09
                - 2.2e-09
                - 2.5e-09
                - 2.0e-09
                - 2.8e-09
                - 2.6e-09
                - 3.1e-09
                - 2.3e-09
                - 2.4e-09
                - 1.6e-09
                - 2.1e-09
                - 1.8e-09
                - 9.0e-10
                - 7.0e-10
                - 1.3e-09
                - 1.1e-09
                - 1.4e-09
                - 6.0e-10
                - 1.0e-10
                - 3.0e-10
                - 0.0
  /v1/hats/file:
    post:
      tags:
      - hats
      summary: Separate clocks, from files
      operationId: create_file_hat
      responses:
        '200':
          description: Separate clocks, from files
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HatResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
        x-hint: ''
        x-label: Noise model
        x-section: Noise
      - name: confidence
        in: query
        required: false
        schema:
          default: 0.683
          exclusiveMinimum: 0
          maximum: 0.99999999999
          type: number
        description: Of the intervals, between 0 and 1.
        x-hint: ''
        x-label: Confidence
        x-section: Curves
      - name: dead_samples
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Samples between gates, for `deadtime`.
        x-hint: ''
        x-label: Dead samples (deadtime)
        x-section: Other averaging times
      - name: lag
        in: query
        required: false
        schema:
          default: 1
          maximum: 9007199254740991
          minimum: 1
          type: integer
        description: Gates between the two that are compared, for `deadtime`.
        x-hint: ''
        x-label: Lag (deadtime)
        x-section: Other averaging times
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
        description: Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`.
        x-hint: 1,10,100
        x-label: Averaging factors
        x-section: Other averaging times
      - name: tau_s
        in: query
        required: false
        schema:
          items:
            exclusiveMinimum: 0
            type: number
          minItems: 1
          type: array
        description: Averaging times, each a multiple of the sample spacing.
        x-hint: 1,10,100
        x-label: These times (s)
        x-section: Other averaging times
      - name: spacing
        in: query
        required: false
        schema:
          enum:
          - octave
          - decade
          - all
          type: string
        description: '`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ...'
        x-hint: octave
        x-label: Averaging times
        x-section: Curves
      - name: per_decade
        in: query
        required: false
        schema:
          maximum: 1000
          minimum: 1
          type: integer
        description: So many averaging times in each decade, evenly spread on a log axis.
        x-hint: ''
        x-label: Points per decade
        x-section: Other averaging times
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
            - mhdev
            type: string
            x-enum-descriptions:
            - Allan deviation
            - Overlapping Allan deviation
            - Modified Allan deviation
            - Modified Allan deviation, first window
            - Time deviation
            - Hadamard deviation
            - Overlapping Hadamard deviation
            - Two-sample deviation with dead time
            - Modified Hadamard deviation
            x-enum-units:
            - ''
            - ''
            - ''
            - ''
            - s
            - ''
            - ''
            - ''
            - ''
          maxItems: 32
          minItems: 1
          type: array
        description: The deviations to compute.
        x-hint: ''
        x-label: Statistics
        x-section: Curves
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
          - mhdev
          type: string
          x-enum-descriptions:
          - Allan deviation
          - Overlapping Allan deviation
          - Modified Allan deviation
          - Modified Allan deviation, first window
          - Time deviation
          - Hadamard deviation
          - Overlapping Hadamard deviation
          - Two-sample deviation with dead time
          - Modified Hadamard deviation
          x-enum-units:
          - ''
          - ''
          - ''
          - ''
          - s
          - ''
          - ''
          - ''
          - ''
        description: Another way to give `statistics` of one.
      - name: nominal_hz
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: 'The carrier: frequency readings are in Hz about it, phase in cycles, radians or
          degrees is

          of it, and L(f) is given for it.'
        x-hint: such as 10 MHz
        x-label: Nominal or carrier (Hz)
        x-section: The record
      - name: start_s
        in: query
        required: false
        schema:
          minimum: 0
          type: number
        description: Keep the samples from this time on, counted from the first.
        x-hint: the start
        x-label: Start at (s)
        x-section: Cutting and cleaning
      - name: stop_s
        in: query
        required: false
        schema:
          minimum: 0
          type: number
        description: Keep the samples before this time.
        x-hint: the end
        x-label: Stop before (s)
        x-section: Cutting and cleaning
      - name: wrap_s
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: 'The phase wraps at this period: undo that.'
        x-hint: 'off'
        x-label: Unwrap phase at (s)
        x-section: Cutting and cleaning
      - name: remove_drift
        in: query
        required: false
        schema:
          default: false
          type: boolean
        description: Subtract the linear frequency drift.
        x-hint: ''
        x-label: Remove drift
        x-section: Cutting and cleaning
      - name: outlier_sigma
        in: query
        required: false
        schema:
          exclusiveMinimum: 0
          type: number
        description: Make gaps of outliers and phase steps beyond so many sigmas. 5 is customary.
        x-hint: off; 5 is usual
        x-label: "Reject outliers (\u03C3)"
        x-section: Cutting and cleaning
      - name: data_type
        in: query
        required: false
        schema:
          enum:
          - phase
          - frequency
          - timestamps
          type: string
        description: What the values are. Needed unless the file states it.
        x-hint: As the file states
        x-label: Data type
        x-section: The record
      - name: tau0_s
        in: query
        required: false
        schema:
          maximum: 1000000000000.0
          minimum: 1.0e-12
          type: number
        description: Seconds between samples. By default from the file, else 1.
        x-hint: from the file, or 1
        x-label: Sample spacing (s)
        x-section: The record
      - name: column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'The column of values: a name, or a field number from 1.'
        x-hint: name or number
        x-label: Column
        x-section: The record
      - name: time_column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The column of time tags, by name or number, or `none` to ignore time tags.
        x-hint: name, number or none
        x-label: Time column
        x-section: Reading the file
      - name: time_unit
        in: query
        required: false
        schema:
          enum:
          - s
          - ms
          - us
          - ns
          - min
          - h
          - mjd
          type: string
        description: The unit of the time tags; `mjd` is any count of days. By default from the file.
        x-hint: From the file
        x-label: Unit of time tags
        x-section: Reading the file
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
          - cycles
          - rad
          - deg
          - fractional
          - ppm
          - ppb
          - ppt
          - Hz
          - kHz
          - MHz
          - GHz
          - THz
          - nm
          type: string
        description: Of the values, if the file does not state it. An angle, Hz or nm needs nominal_hz.
        x-hint: From the file
        x-label: Unit of the values
        x-section: Reading the file
      - name: scale
        in: query
        required: false
        schema:
          maximum: 1.0e+30
          minimum: 1.0e-30
          type: number
        description: Multiplies each value, for a unit such as 0.1 ns.
        x-hint: '1'
        x-label: Multiply values by
        x-section: Reading the file
      - name: channel
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'One of several interleaved series: a counter''s channel, a clock, a peer or a code.'
        x-hint: ''
        x-label: Channel or clock
        x-section: Reading the file
      - name: format
        in: query
        required: false
        schema:
          enum:
          - table
          - stable32
          - ticc
          - kk_fxe
          - hp_counter
          - timelab
          - moku
          - lady_heather
          - rinex_clock
          - sp3
          - cggtts
          - bipm
          - ntpd
          - chrony
          - linuxptp
          - xlsx
          - npy
          - mat
          - hdf5
          type: string
        description: The file's format. By default it is recognised.
        x-hint: Recognised
        x-label: Format
        x-section: Reading the file
      - name: member
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: A file in a zip archive, a sheet of a workbook, or a variable or data set.
        x-hint: ''
        x-label: Sheet, variable or member
        x-section: Reading the file
      - name: decimal
        in: query
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal mark. By default, whichever the numbers show.
        x-hint: From the file
        x-label: Decimal mark
        x-section: Reading the file
      - name: encoding
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: The text's encoding, such as cp437. By default UTF-8, UTF-16 or Windows-1252.
        x-hint: detected
        x-label: Encoding
        x-section: Reading the file
      - name: skip_lines
        in: query
        required: false
        schema:
          default: 0
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Lines at the top that hold no samples. To leave out early samples, use start_s.
        x-hint: ''
        x-label: Lines to skip
        x-section: Reading the file
      - name: bad_rows
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - gap
          - skip
          type: string
        description: '`gap` takes unreadable rows as missing samples. `skip` does too, but for lines of
          words.'
        x-hint: ''
        x-label: Unreadable rows
        x-section: Reading the file
      - name: blank_lines
        in: query
        required: false
        schema:
          enum:
          - skip
          - gap
          type: string
        description: Whether blank lines among samples without time tags are spacing or missing samples.
        x-hint: Ask if unclear
        x-label: Blank lines
        x-section: Reading the file
      - name: zero_is_gap
        in: query
        required: false
        schema:
          type: boolean
        description: Whether a zero is a missing sample. By default, only under a Stable32 header.
        x-hint: As the format has it
        x-label: Zeros are gaps
        x-section: Reading the file
      - name: repeats
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - first
          - last
          - mean
          type: string
        description: Which value to keep where rows share a time tag and differ.
        x-hint: ''
        x-label: Repeated time tags
        x-section: Reading the file
      - name: uneven
        in: query
        required: false
        schema:
          default: refuse
          enum:
          - refuse
          - average
          type: string
        description: '`average` takes the mean of unevenly spaced samples in each tau0_s.'
        x-hint: ''
        x-label: Uneven time tags
        x-section: Reading the file
      - name: carrier_hz
        in: query
        required: false
        schema:
          maximum: 1.0e+30
          minimum: 1.0e-30
          type: number
        description: What a beat note stands for. Readings in Hz, less nominal_hz, are divided by it.
        x-hint: such as 194.4 THz
        x-label: Carrier of a beat note (Hz)
        x-section: Reading the file
      - name: flag_column
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: 'Rows where this column is 0 are gaps: a name or a number, or `none` to use every
          row.'
        x-hint: name, number or none
        x-label: Flag column
        x-section: Reading the file
      - name: clocks
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 120
          type: array
        description: The columns to read, or the clocks of a RINEX or SP3 file. By default all.
        x-hint: all, or E01,E02,E03
        x-label: Clocks or columns
        x-section: The clocks
      - name: pairs
        in: query
        required: false
        schema:
          default: []
          items:
            pattern: ^[^:]{1,200}:[^:]{1,200}$
            type: string
          maxItems: 120
          type: array
        description: What each series is, in order across the files, such as A:B for A minus B.
        x-hint: A:B,B:C,C:A
        x-label: Pairs, in order
        x-section: The clocks
      - name: reference
        in: query
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
        description: A name for the common reference, which then counts as a clock.
        x-hint: to count it too
        x-label: Name of the reference
        x-section: The clocks
      - name: record
        in: query
        required: false
        schema:
          default: []
          items:
            maxLength: 200
            minLength: 1
            type: string
          type: array
        description: The id of a stored record, in place of a body. It is read up to its last whole line.
      - name: record_bytes
        in: query
        required: false
        schema:
          default: []
          items:
            maximum: 9007199254740991
            minimum: 0
            type: integer
          type: array
        description: Read just so many bytes of that record, whether or not they end a line.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
      requestBody:
        required: false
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
                  type: array
                  items:
                    type: string
                    format: binary
  /v1/records:
    post:
      tags:
      - records
      summary: Store a file
      operationId: create_record
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        '200':
          description: Store a file
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRecord'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
  /v1/records/{id}:
    patch:
      tags:
      - records
      summary: Append bytes; a repeat does no harm
      operationId: append_to_record
      responses:
        '200':
          description: Append bytes; a repeat does no harm
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRecord'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a record.
      - name: offset
        in: query
        required: true
        schema:
          maximum: 9007199254740991
          minimum: 0
          type: integer
        description: Where in the record the body's first byte belongs, from 0.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
    get:
      tags:
      - records
      summary: A record's length
      operationId: get_record
      responses:
        '200':
          description: A record's length
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRecord'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a record.
    delete:
      tags:
      - records
      summary: Delete it
      operationId: delete_record
      responses:
        '200':
          description: Delete it
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRecord'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a record.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/simulations/{id}/plot.pdf:
    get:
      tags:
      - simulations
      summary: The result as plot.pdf
      operationId: get_simulation_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/eigenspectra/{id}/plot.pdf:
    get:
      tags:
      - eigenspectra
      summary: The result as plot.pdf
      operationId: get_eigenspectrum_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/distributions/{id}/plot.pdf:
    get:
      tags:
      - distributions
      summary: The result as plot.pdf
      operationId: get_distribution_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/intervals/{id}/plot.pdf:
    get:
      tags:
      - intervals
      summary: The result as plot.pdf
      operationId: get_intervals_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/monte-carlo/{id}/plot.pdf:
    get:
      tags:
      - monte-carlo
      summary: The result as plot.pdf
      operationId: get_monte_carlo_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/datasheets/{id}:
    get:
      tags:
      - datasheets
      summary: The result
      operationId: get_datasheet
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DatasheetResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/datasheets/{id}/plot.svg:
    get:
      tags:
      - datasheets
      summary: The result as plot.svg
      operationId: get_datasheet_plot_svg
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/datasheets/{id}/plot.png:
    get:
      tags:
      - datasheets
      summary: The result as plot.png
      operationId: get_datasheet_plot_png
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/datasheets/{id}/plot.pdf:
    get:
      tags:
      - datasheets
      summary: The result as plot.pdf
      operationId: get_datasheet_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/datasheets/{id}/table.csv:
    get:
      tags:
      - datasheets
      summary: The result as table.csv
      operationId: get_datasheet_table_csv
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/hats/{id}:
    get:
      tags:
      - hats
      summary: The result
      operationId: get_hat
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HatResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/hats/{id}/plot.svg:
    get:
      tags:
      - hats
      summary: The result as plot.svg
      operationId: get_hat_plot_svg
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/hats/{id}/plot.png:
    get:
      tags:
      - hats
      summary: The result as plot.png
      operationId: get_hat_plot_png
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/hats/{id}/plot.pdf:
    get:
      tags:
      - hats
      summary: The result as plot.pdf
      operationId: get_hat_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/hats/{id}/table.csv:
    get:
      tags:
      - hats
      summary: The result as table.csv
      operationId: get_hat_table_csv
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/holdovers/{id}:
    get:
      tags:
      - holdovers
      summary: The result
      operationId: get_holdover
      responses:
        '200':
          description: The result
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HoldoverResult'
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/holdovers/{id}/plot.svg:
    get:
      tags:
      - holdovers
      summary: The result as plot.svg
      operationId: get_holdover_plot_svg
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/holdovers/{id}/plot.png:
    get:
      tags:
      - holdovers
      summary: The result as plot.png
      operationId: get_holdover_plot_png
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/holdovers/{id}/plot.pdf:
    get:
      tags:
      - holdovers
      summary: The result as plot.pdf
      operationId: get_holdover_plot_pdf
      responses:
        '200':
          description: The result as plot.pdf
          content:
            application/pdf:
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: Heads a plot and names the download; the name of the file analysed, say.
      - name: x_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label.
      - name: y_label
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
        description: In place of the usual label of the first panel.
      - name: x_min
        in: query
        required: false
        schema:
          type: number
        description: The left end of the axis.
      - name: x_max
        in: query
        required: false
        schema:
          type: number
        description: The right end of the axis.
      - name: y_min
        in: query
        required: false
        schema:
          type: number
        description: The bottom of the first panel.
      - name: y_max
        in: query
        required: false
        schema:
          type: number
        description: The top of the first panel.
      - name: caption
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to say, under the plot, what was analysed and how.
      - name: model_curve
        in: query
        required: false
        schema:
          default: true
          type: boolean
        description: Whether to draw what the fitted noise predicts.
      - name: width_in
        in: query
        required: false
        schema:
          default: 7.2
          maximum: 20.0
          minimum: 2.5
          type: number
        description: The figure's width, in inches.
      - name: height_in
        in: query
        required: false
        schema:
          maximum: 20.0
          minimum: 2.5
          type: number
        description: Its height; by default as its panels and caption need.
      - name: wait
        in: query
        required: false
        schema:
          type: number
          minimum: 0
        description: 'Seconds to wait for the result before answering 202: by default 4, or 20 for a plot
          or table. The header `Prefer: wait=` does the same.'
  /v1/holdovers/{id}/table.csv:
    get:
      tags:
      - holdovers
      summary: The result as table.csv
      operationId: get_holdover_table_csv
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
        '403':
          description: A browser made the request for a page of another origin.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body stalled.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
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
          description: The queue, or the store of records, is full.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
      - name: title
        in: query
        required: false
        schema:
          default: ''
          maxLength: 300
          type: string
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
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
          description: No such job, result or record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job was cancelled, or an append does not fit the record.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
        description: The `id` of a result or job.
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
      summary: Redis answers, the disks have room and a worker is alive
      operationId: get_readiness
      responses:
        '200':
          description: Redis answers, the disks have room and a worker is alive
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Readiness'
        '503':
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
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
          description: Redis is out of reach, a disk is full, the API is overloaded, or no worker is alive.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - api_key: []
      - {}
components:
  schemas:
    AnalysisCurve:
      properties:
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: Averaging factors.
          items:
            type: integer
          title: M
          type: array
        tau_s:
          description: Averaging times.
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          description: In an analysis, as measured. In a prediction, the root of the expected estimate.
          items:
            type: number
          title: Deviation
          type: array
        ci_lower:
          description: The lower end of the interval on the true deviation.
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          description: The upper end.
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          description: Equivalent degrees of freedom; 0 where there is no interval.
          items:
            type: number
          title: Edf
          type: array
        terms:
          description: How many terms each estimate averages.
          items:
            type: integer
          title: Terms
          type: array
        method:
          description: 'How each spectrum was found. In an analysis it may also be widened; batches, from
            the

            record''s own scatter; envelope, the widest of the five power laws; or none.'
          items:
            type: string
          title: Method
          type: array
        corrected_deviation:
          description: With the known bias divided out. It is what the interval surrounds.
          items:
            type: number
          title: Corrected Deviation
          type: array
        model_deviation:
          description: 'What the noise model predicts: the fitted curve. Zero if the noise is unknown.'
          items:
            type: number
          title: Model Deviation
          type: array
        dominant_noise:
          description: 'The component that contributes most: a power law, a kind of process, line or drift.'
          items:
            type: string
          title: Dominant Noise
          type: array
        widening:
          description: How many times as wide each interval is, on a log scale, as the best model's exact
            one.
          items:
            type: number
          title: Widening
          type: array
        widening_cause:
          description: Why an interval is not that exact one, in a few words; empty where it is.
          items:
            type: string
          title: Widening Cause
          type: array
        weak:
          description: Whether fewer than three degrees of freedom support the point.
          items:
            type: boolean
          title: Weak
          type: array
        limit:
          description: Of the spec or mask; 0 where there is none.
          items:
            type: number
          title: Limit
          type: array
        verdict:
          description: pass, fail, undecided (the interval straddles the limit) or none.
          items:
            type: string
          title: Verdict
          type: array
        overall_verdict:
          description: fail if any tau does, shown or not; pass only if all of `limit_range_s` does.
          title: Overall Verdict
          type: string
        verdict_reason:
          default: ''
          description: The margin, or what is missing and how much longer to measure.
          title: Verdict Reason
          type: string
        limit_range_s:
          default: []
          description: The shortest and the longest tau that must be judged; empty with no limit.
          items:
            type: number
          title: Limit Range S
          type: array
        judged_range_s:
          default: []
          description: The shortest and the longest that were; empty if none was.
          items:
            type: number
          title: Judged Range S
          type: array
        worst_margin:
          default: 0.0
          description: 1 - the interval's upper end / the limit, at `worst_tau_s`. It is negative if over.
          title: Worst Margin
          type: number
        worst_tau_s:
          default: 0.0
          description: Where the curve is worst against the limit, which may be between the taus shown;
            or 0.
          title: Worst Tau S
          type: number
        record_needed_s:
          default: 0.0
          description: If undecided, about how long a record would decide; 0 if no length would.
          title: Record Needed S
          type: number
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
      - corrected_deviation
      - model_deviation
      - dominant_noise
      - widening
      - widening_cause
      - weak
      - limit
      - verdict
      - overall_verdict
      - verdict_reason
      - limit_range_s
      - judged_range_s
      - worst_margin
      - worst_tau_s
      - record_needed_s
      title: AnalysisCurve
      type: object
    AnalysisRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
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
          description: Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`.
          title: M
          x-hint: 1,10,100
          x-label: Averaging factors
          x-section: Other averaging times
        tau_s:
          anyOf:
          - items:
              exclusiveMinimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Averaging times, each a multiple of the sample spacing.
          title: Tau S
          x-hint: 1,10,100
          x-label: These times (s)
          x-section: Other averaging times
        spacing:
          anyOf:
          - enum:
            - octave
            - decade
            - all
            type: string
          - type: 'null'
          default: null
          description: '`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ...'
          title: Spacing
          x-hint: octave
          x-label: Averaging times
          x-section: Curves
        per_decade:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: So many averaging times in each decade, evenly spread on a log axis.
          title: Per Decade
          x-hint: ''
          x-label: Points per decade
          x-section: Other averaging times
        statistics:
          default:
          - oadev
          description: The deviations to compute.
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
            - theobr
            - theoh
            - totdev
            - mtotdev
            - ttotdev
            - htotdev
            - mhdev
            - pdev
            - tierms
            - mtie
            type: string
          maxItems: 32
          minItems: 1
          title: Statistics
          type: array
          x-hint: ''
          x-label: Statistics
          x-section: Curves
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
            - theobr
            - theoh
            - totdev
            - mtotdev
            - ttotdev
            - htotdev
            - mhdev
            - pdev
            - tierms
            - mtie
            type: string
          - type: 'null'
          default: null
          description: Another way to give `statistics` of one.
          title: Statistic
        nominal_hz:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The carrier: frequency readings are in Hz about it, phase in cycles, radians or
            degrees is

            of it, and L(f) is given for it.'
          title: Nominal Hz
          x-hint: such as 10 MHz
          x-label: Nominal or carrier (Hz)
          x-section: The record
        start_s:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Keep the samples from this time on, counted from the first.
          title: Start S
          x-hint: the start
          x-label: Start at (s)
          x-section: Cutting and cleaning
        stop_s:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Keep the samples before this time.
          title: Stop S
          x-hint: the end
          x-label: Stop before (s)
          x-section: Cutting and cleaning
        wrap_s:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The phase wraps at this period: undo that.'
          title: Wrap S
          x-hint: 'off'
          x-label: Unwrap phase at (s)
          x-section: Cutting and cleaning
        remove_drift:
          default: false
          description: Subtract the linear frequency drift.
          title: Remove Drift
          type: boolean
          x-hint: ''
          x-label: Remove drift
          x-section: Cutting and cleaning
        outlier_sigma:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: Make gaps of outliers and phase steps beyond so many sigmas. 5 is customary.
          title: Outlier Sigma
          x-hint: off; 5 is usual
          x-label: "Reject outliers (\u03C3)"
          x-section: Cutting and cleaning
        horizon_s:
          anyOf:
          - items:
              type: number
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Times past the last sample. By default, octaves up to the record's length.
          title: Horizon S
          x-hint: 1h,4h,1d
          x-label: Horizons (s)
          x-section: Holdover
        time_limit_s:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: The time error that is allowed, for `time_to_limit_s`.
          title: Time Limit S
          x-hint: such as 1.5us
          x-label: Time error allowed (s)
          x-section: Holdover
        predictor:
          default: best
          description: The best for this noise; or, as a device would, the mean frequency or a line through
            it.
          enum:
          - best
          - mean
          - drift
          title: Predictor
          type: string
          x-hint: ''
          x-label: Predictor
          x-section: Holdover
        learn_s:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'How much of the past the predictor uses. By default the whole record; with none,
            the longest

            horizon, or for best 1,000 times that.'
          title: Learn S
          x-hint: all
          x-label: Learn from the last (s)
          x-section: Holdover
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
            type: array
          - type: 'null'
          default: null
          description: Power laws. With neither these nor `processes`, the noise is fitted.
          title: Noise
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase, as part of a given noise.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        remove_lines:
          default: false
          description: Subtract the lines that are found.
          title: Remove Lines
          type: boolean
          x-hint: ''
          x-label: Remove lines
          x-section: Cutting and cleaning
        spec:
          default: []
          description: A limit for the verdicts, joined on log-log axes. Its corners join a spacing.
          items:
            $ref: '#/components/schemas/SpecTerm'
          maxItems: 1000
          title: Spec
          type: array
          x-hint: 1:2e-11,100:5e-12
          x-label: "Spec, as \u03C4:limit"
          x-section: Limit
        mask:
          anyOf:
          - enum:
            - g811_prc
            - g8272_prtc_a
            - g8272_prtc_b
            - g8272_1_eprtc
            - g8262_option_1
            type: string
          - type: 'null'
          default: null
          description: Or a standard's limits on MTIE and TDEV.
          title: Mask
          x-hint: None
          x-label: Mask
          x-section: Limit
        limit_range_s:
          anyOf:
          - items:
              type: number
            maxItems: 2
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: 'A shortest and a longest tau: only that part of the limit is judged. By default
            all of a spec

            must be, and a mask from 1 s to its last corner.'
          title: Limit Range S
          x-hint: all of the limit
          x-label: Judge only from, to (s)
          x-section: How the limit is judged
        sequential:
          default: false
          description: Make verdicts keep their confidence however often a growing record is analysed.
          title: Sequential
          type: boolean
          x-hint: ''
          x-label: Sequential, for a growing record
          x-section: How the limit is judged
        views:
          default:
          - record
          description: Any of record, psd, dynamic and holdover, to be returned for plotting.
          items:
            enum:
            - record
            - psd
            - dynamic
            - holdover
            type: string
          maxItems: 16
          title: Views
          type: array
          x-hint: ''
          x-label: Views
          x-section: Views
        record_range_s:
          anyOf:
          - items:
              type: number
            maxItems: 2
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: A start and a stop. The `record` view shows only that part, in more detail.
          title: Record Range S
          x-hint: ''
          x-label: Record view from, to (s)
          x-section: Views
        window_s:
          anyOf:
          - items:
              type: number
            maxItems: 2
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: 'A start and a stop, from the first value, for `window_frequency`. It may reach
            past the

            record.'
          title: Window S
          x-hint: 0,1d
          x-label: Window, from and to (s)
          x-section: Holdover
        data_type:
          description: What the values are.
          enum:
          - phase
          - frequency
          title: Data Type
          type: string
        tau0_s:
          default: 1.0
          description: Seconds between samples.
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
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          description: The value of `drift`.
          title: Drift Per S
          type: number
        data_type:
          description: phase or frequency.
          title: Data Type
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
        start_s:
          default: 0.0
          description: The time of the first sample analysed, from the first value given.
          title: Start S
          type: number
        noise_source:
          description: given, fitted, poor_fit or unknown.
          title: Noise Source
          type: string
        gaps:
          description: Missing values.
          title: Gaps
          type: integer
        outliers:
          description: Values and steps that `outlier_sigma` rejected.
          title: Outliers
          type: integer
        outlier_indices:
          description: Places among the values, from 0; the first 10,000.
          items:
            type: integer
          title: Outlier Indices
          type: array
        mean_frequency:
          default: 0.0
          description: The plain mean fractional frequency. Results of release 0.1.0 show 0.
          title: Mean Frequency
          type: number
        frequency:
          $ref: '#/components/schemas/Estimate'
          default:
            value: 0.0
            uncertainty: 0.0
            ci_lower: 0.0
            ci_upper: 0.0
          description: The fractional frequency over the span analysed, less the noise that averages away.
        carrier_hz:
          default: 0.0
          description: The nominal or carrier frequency; 0 if it is not known.
          title: Carrier Hz
          type: number
        frequency_offset_hz:
          $ref: '#/components/schemas/Estimate'
          default:
            value: 0.0
            uncertainty: 0.0
            ci_lower: 0.0
            ci_upper: 0.0
          description: '`frequency` in Hz from `carrier_hz`.'
        window_s:
          default: []
          description: As given.
          items:
            type: number
          title: Window S
          type: array
        window_frequency:
          $ref: '#/components/schemas/Estimate'
          default:
            value: 0.0
            uncertainty: 0.0
            ci_lower: 0.0
            ci_upper: 0.0
          description: The actual mean fractional frequency over `window_s`, measured or not.
        unit:
          default: ''
          description: The unit that a rate keeps in place of fractional frequency, such as rad/s; else
            empty.
          title: Unit
          type: string
        coefficients:
          default: []
          description: For a Kalman filter or a datasheet. Empty if the noise is unknown.
          items:
            $ref: '#/components/schemas/Coefficient'
          title: Coefficients
          type: array
        drift:
          $ref: '#/components/schemas/Estimate'
          default:
            value: 0.0
            uncertainty: 0.0
            ci_lower: 0.0
            ci_upper: 0.0
          description: Linear drift of the fractional frequency, per second.
        drift_uncertainty_per_s:
          default: 0.0
          description: The uncertainty of `drift`; 0 if that is not known.
          title: Drift Uncertainty Per S
          type: number
        drift_removed:
          description: Whether the drift was subtracted.
          title: Drift Removed
          type: boolean
        lines_removed:
          default: false
          description: Whether the lines were.
          title: Lines Removed
          type: boolean
        findings:
          default: []
          description: The largest effect on the curve comes first.
          items:
            $ref: '#/components/schemas/Finding'
          title: Findings
          type: array
        cleaning:
          default: ''
          description: The one set of options that the findings together suggest, as a query string.
          title: Cleaning
          type: string
        warnings:
          description: What a reader of the numbers must also know.
          items:
            type: string
          title: Warnings
          type: array
        spec:
          default: []
          description: As given.
          items:
            $ref: '#/components/schemas/SpecCorner'
          title: Spec
          type: array
        mask:
          default: ''
          description: As given.
          title: Mask
          type: string
        limit_range_s:
          default: []
          description: As given.
          items:
            type: number
          title: Limit Range S
          type: array
        sequential:
          default: false
          description: As given.
          title: Sequential
          type: boolean
        curves:
          description: One for each statistic.
          items:
            $ref: '#/components/schemas/AnalysisCurve'
          title: Curves
          type: array
        record:
          $ref: '#/components/schemas/RecordView'
          default:
            phase_time_s: []
            phase_s: []
            removed_frequency: 0.0
            frequency_time_s: []
            frequency: []
            average_time_s: []
            average_frequency: []
            average_s: 0.0
            gap_start_s: []
            gap_end_s: []
          description: Phase and frequency against time.
        psd:
          $ref: '#/components/schemas/PsdView'
          default:
            f_hz: []
            bandwidth_hz: []
            sy_per_hz: []
            ci_lower: []
            ci_upper: []
            edf: []
            model_sy_per_hz: []
            carrier_hz: 0.0
            l_dbc_per_hz: []
            l_lower_dbc_per_hz: []
            l_upper_dbc_per_hz: []
            model_l_dbc_per_hz: []
          description: The spectral density.
        dynamic:
          $ref: '#/components/schemas/DynamicView'
          default:
            window_s: 0.0
            step_s: 0.0
            time_s: []
            tau_s: []
            deviation: []
            terms: []
          description: The deviation against time and tau.
        holdover:
          $ref: '#/components/schemas/Holdover'
          default:
            horizon_s: []
            predicted_s: []
            error_bound_s: []
            backtest_error_s: []
            backtest_held: []
            backtest_trials: []
            predictor: ''
            learn_s: 0.0
            time_limit_s: 0.0
            time_to_limit_s: 0.0
            basis: ''
          description: The future phase, and its bound.
        file:
          $ref: '#/components/schemas/FileReport'
          description: How the file was read.
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - processes
      - lines
      - drift_per_s
      - data_type
      - confidence
      - start_s
      - noise_source
      - gaps
      - outliers
      - outlier_indices
      - mean_frequency
      - frequency
      - carrier_hz
      - frequency_offset_hz
      - window_s
      - window_frequency
      - unit
      - coefficients
      - drift
      - drift_uncertainty_per_s
      - drift_removed
      - lines_removed
      - findings
      - cleaning
      - warnings
      - spec
      - mask
      - limit_range_s
      - sequential
      - curves
      - record
      - psd
      - dynamic
      - holdover
      - file
      title: AnalysisResult
      type: object
    Coefficient:
      description: A level of the whole noise model, in the data's own unit.
      properties:
        name:
          description: 'wpm, fpm, wfm, ffm or rwfm (each an h); q1 or q2; noise_density, bias_instability
            or

            random_walk.'
          title: Name
          type: string
        value:
          description: 0 for a law that the record does not show; `ci_upper` is then its upper limit.
          title: Value
          type: number
        ci_lower:
          description: The lower end of an interval at the request's `confidence`.
          title: Ci Lower
          type: number
        ci_upper:
          description: The upper end.
          title: Ci Upper
          type: number
        unit:
          description: Such as 1/Hz, or rad/s/sqrt(Hz).
          title: Unit
          type: string
      required:
      - name
      - value
      - ci_lower
      - ci_upper
      - unit
      title: Coefficient
      type: object
    DatasheetRequest:
      additionalProperties: false
      description: A table of phase noise, a table of Allan deviations, or both.
      properties:
        f_hz:
          default: []
          description: Offsets from the carrier.
          items:
            type: number
          maxItems: 200
          title: F Hz
          type: array
        l_dbc_per_hz:
          default: []
          description: The single-sideband phase noise at each offset.
          items:
            type: number
          maxItems: 200
          title: L Dbc Per Hz
          type: array
        nominal_hz:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: The carrier, which phase noise needs.
          title: Nominal Hz
        tau_s:
          default: []
          description: Averaging times.
          items:
            type: number
          maxItems: 200
          title: Tau S
          type: array
        deviation:
          default: []
          description: The Allan deviation at each.
          items:
            type: number
          maxItems: 200
          title: Deviation
          type: array
        tau0_s:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          default: null
          description: 'The sample spacing that the model is for: by default 1, or the shortest tau if
            less.'
          title: Tau0 S
        model:
          default: kasdin
          description: As it will be given to a simulation.
          enum:
          - kasdin
          - bandlimited
          title: Model
          type: string
      title: DatasheetRequest
      type: object
    DatasheetResult:
      description: Post `noise`, `tau0_s` and `model` to a simulation or to intervals. `n` is 0.
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        rms_misfit:
          description: Of the model's deviation over the table's, less one. 1 dB of L(f) counts as 0.12.
          title: Rms Misfit
          type: number
        worst_misfit:
          description: The largest of those, without its sign.
          title: Worst Misfit
          type: number
        f_hz:
          description: As given.
          items:
            type: number
          title: F Hz
          type: array
        l_dbc_per_hz:
          description: As given.
          items:
            type: number
          title: L Dbc Per Hz
          type: array
        model_l_dbc_per_hz:
          description: What the model gives at each offset.
          items:
            type: number
          title: Model L Dbc Per Hz
          type: array
        tau_s:
          description: As given.
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          description: As given.
          items:
            type: number
          title: Deviation
          type: array
        model_deviation:
          description: What the model gives at each averaging time.
          items:
            type: number
          title: Model Deviation
          type: array
        warnings:
          description: What a user of the model must also know.
          items:
            type: string
          title: Warnings
          type: array
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - processes
      - lines
      - drift_per_s
      - rms_misfit
      - worst_misfit
      - f_hz
      - l_dbc_per_hz
      - model_l_dbc_per_hz
      - tau_s
      - deviation
      - model_deviation
      - warnings
      title: DatasheetResult
      type: object
    DistributionRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          description: Any but mtie, theobr and theoh, which are not quadratic forms.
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
          title: Statistic
          type: string
        m:
          description: The averaging factor.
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
      - m
      title: DistributionRequest
      type: object
    DistributionResult:
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: The averaging factor.
          title: M
          type: integer
        tau_s:
          description: The averaging time.
          title: Tau S
          type: number
        terms:
          description: How many squared terms the estimate averages.
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        bias:
          default: 1.0
          description: '`variance` over the true one. For a total deviation, that is its parent''s.'
          title: Bias
          type: number
        edf:
          description: 'Equivalent degrees of freedom: 2 variance^2 over the variance of the estimate.'
          title: Edf
          type: number
        method:
          description: How the spectrum was found, such as dense, projection or cumulants.
          title: Method
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          description: The upper end of that range.
          title: Variance Upper
          type: number
        probabilities:
          description: As asked.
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
          description: Variances.
          items:
            type: number
          title: At
          type: array
        pdf:
          description: The probability density at each of `at`.
          items:
            type: number
          title: Pdf
          type: array
        cdf:
          description: The probability that an estimate falls below each.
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
      - processes
      - lines
      - drift_per_s
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - bias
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
    DynamicView:
      description: 'The overlapping Allan deviation in a sliding window: one entry for each window and
        tau.'
      properties:
        window_s:
          default: 0.0
          description: The length of the window.
          title: Window S
          type: number
        step_s:
          default: 0.0
          description: From one window to the next.
          title: Step S
          type: number
        time_s:
          default: []
          description: The middle of the window, from the file's first sample.
          items:
            type: number
          title: Time S
          type: array
        tau_s:
          default: []
          description: The averaging time.
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          default: []
          description: The estimate within the window.
          items:
            type: number
          title: Deviation
          type: array
        terms:
          default: []
          description: How many terms it has.
          items:
            type: integer
          title: Terms
          type: array
      required:
      - window_s
      - step_s
      - time_s
      - tau_s
      - deviation
      - terms
      title: DynamicView
      type: object
    EigenspectrumRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          description: Any but mtie, theobr and theoh, which are not quadratic forms.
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
          title: Statistic
          type: string
        m:
          description: The averaging factor.
          maximum: 9007199254740991
          minimum: -9007199254740991
          title: M
          type: integer
      required:
      - n
      - m
      title: EigenspectrumRequest
      type: object
    EigenspectrumResult:
      description: 'An estimate of noise alone is distributed as sum(eigenvalue chi2(multiplicity)) plus
        a

        remainder, remainder_shift + remainder_scale chi2(remainder_dof). With `dense` the remainder is

        zero; otherwise the eigenvalues listed approach the leading ones from below.'
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: The averaging factor.
          title: M
          type: integer
        tau_s:
          description: The averaging time.
          title: Tau S
          type: number
        terms:
          description: How many squared terms the estimate averages.
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        bias:
          default: 1.0
          description: '`variance` over the true one. For a total deviation, that is its parent''s.'
          title: Bias
          type: number
        edf:
          description: 'Equivalent degrees of freedom: 2 variance^2 over the variance of the estimate.'
          title: Edf
          type: number
        method:
          description: How the spectrum was found, such as dense, projection or cumulants.
          title: Method
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          description: The upper end of that range.
          title: Variance Upper
          type: number
        eigenvalues:
          description: From the largest down.
          items:
            type: number
          title: Eigenvalues
          type: array
        multiplicities:
          description: How often each occurs.
          items:
            type: integer
          title: Multiplicities
          type: array
        remainder_shift:
          description: The constant part of the remainder.
          title: Remainder Shift
          type: number
        remainder_scale:
          description: The scale of its chi-squared part.
          title: Remainder Scale
          type: number
        remainder_dof:
          description: The degrees of freedom of that part.
          title: Remainder Dof
          type: number
        signal_variance:
          default: 0.0
          description: What lines and drift add to `variance`. They make the chi-squared terms non-central.
          title: Signal Variance
          type: number
        variance_of_variance:
          description: Of the estimate.
          title: Variance Of Variance
          type: number
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - processes
      - lines
      - drift_per_s
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - bias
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
      - signal_variance
      - variance_of_variance
      title: EigenspectrumResult
      type: object
    Estimate:
      description: All zero where the record cannot say.
      properties:
        value:
          default: 0.0
          description: The best estimate.
          title: Value
          type: number
        uncertainty:
          default: 0.0
          description: 'Its standard uncertainty: the truth is within this of it 68.3 % of the time.'
          title: Uncertainty
          type: number
        ci_lower:
          default: 0.0
          description: The lower end of an interval at the request's `confidence`.
          title: Ci Lower
          type: number
        ci_upper:
          default: 0.0
          description: The upper end.
          title: Ci Upper
          type: number
      required:
      - value
      - uncertainty
      - ci_lower
      - ci_upper
      title: Estimate
      type: object
    FileReport:
      description: How the file was read. For values sent as JSON, `format` is json and the rest is blank.
      properties:
        format:
          default: json
          description: The format that was recognised, or given.
          title: Format
          type: string
        encoding:
          default: ''
          description: Of the text; `none` for a workbook or arrays.
          title: Encoding
          type: string
        compressed:
          default: false
          description: Whether the file came compressed or in an archive.
          title: Compressed
          type: boolean
        delimiter:
          default: ''
          description: 'Between fields: comma, semicolon, tab, bar, space or none.'
          title: Delimiter
          type: string
        decimal:
          default: ''
          description: 'The decimal mark: point or comma.'
          title: Decimal
          type: string
        columns:
          default: []
          description: The name of each column, or its field number.
          items:
            type: string
          title: Columns
          type: array
        column:
          default: ''
          description: The column that the values came from.
          title: Column
          type: string
        time_column:
          default: ''
          description: The column that the time tags came from, or `none`.
          title: Time Column
          type: string
        data_type:
          default: ''
          description: 'What the file holds: phase, frequency or timestamps.'
          title: Data Type
          type: string
        unit:
          default: ''
          description: The unit that the values were read in. A rate, such as rad/s, is the deviations'
            unit too.
          title: Unit
          type: string
        tau0_source:
          default: ''
          description: 'Where the spacing came from: option, header, time tags, timestamps or default.'
          title: Tau0 Source
          type: string
        header_lines:
          default: 0
          description: The lines above the first sample.
          title: Header Lines
          type: integer
        rows:
          default: 0
          description: The rows that were read as samples.
          title: Rows
          type: integer
        gaps:
          default: 0
          description: The samples that are missing from the record.
          title: Gaps
          type: integer
        notes:
          default: []
          description: What the reader assumed or did. What needs checking is among the result's warnings.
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
    Finding:
      description: Something in the record besides its noise. It stays in unless its remedy is applied.
      properties:
        kind:
          description: outlier, phase_step, frequency_step, wrap, level_change, line or drift.
          title: Kind
          type: string
        start_s:
          description: When it begins, from the first value given. For a step, the first sample after
            it.
          title: Start S
          type: number
        end_s:
          description: The time of its last sample.
          title: End S
          type: number
        size:
          description: 'Seconds for phase, a wrap or a line''s amplitude; fractional for frequency; per
            second for

            drift. For a change of level, the rms noise in this time over that in the rest.'
          title: Size
          type: number
        remedy:
          description: The part of `cleaning` that deals with it. Empty for a trifle, or if no option
            can help.
          title: Remedy
          type: string
        text:
          description: The same in a sentence.
          title: Text
          type: string
        effect:
          default: 0.0
          description: The share by which it changes the Allan deviation, where that is most.
          title: Effect
          type: number
        count:
          default: 1
          description: How many repeats it stands for. `size` is then that of the largest.
          title: Count
          type: integer
      required:
      - kind
      - start_s
      - end_s
      - size
      - remedy
      - text
      - effect
      - count
      title: Finding
      type: object
    HatCurve:
      description: Where `ci_lower` is 0 the clock is not resolved, and `ci_upper` is an upper limit.
      properties:
        name:
          description: Of the clock.
          title: Name
          type: string
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: Averaging factors.
          items:
            type: integer
          title: M
          type: array
        tau_s:
          description: Averaging times.
          items:
            type: number
          title: Tau S
          type: array
        variance:
          description: As measured, with its sign.
          items:
            type: number
          title: Variance
          type: array
        deviation:
          description: Its root, or 0 where it is negative.
          items:
            type: number
          title: Deviation
          type: array
        ci_lower:
          description: The lower end of the interval on the true deviation.
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          description: The upper end.
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          description: Degrees of freedom of the comparisons behind each point.
          items:
            type: number
          title: Edf
          type: array
        terms:
          description: How many terms each estimate averages.
          items:
            type: integer
          title: Terms
          type: array
        widening:
          description: How many times as wide each interval is as for Gaussian noise.
          items:
            type: number
          title: Widening
          type: array
        widening_cause:
          description: Why, in a few words; empty where it is not widened.
          items:
            type: string
          title: Widening Cause
          type: array
      required:
      - name
      - statistic
      - m
      - tau_s
      - variance
      - deviation
      - ci_lower
      - ci_upper
      - edf
      - terms
      - widening
      - widening_cause
      title: HatCurve
      type: object
    HatRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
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
          description: Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`.
          title: M
          x-hint: 1,10,100
          x-label: Averaging factors
          x-section: Other averaging times
        tau_s:
          anyOf:
          - items:
              exclusiveMinimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Averaging times, each a multiple of the sample spacing.
          title: Tau S
          x-hint: 1,10,100
          x-label: These times (s)
          x-section: Other averaging times
        spacing:
          anyOf:
          - enum:
            - octave
            - decade
            - all
            type: string
          - type: 'null'
          default: null
          description: '`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ...'
          title: Spacing
          x-hint: octave
          x-label: Averaging times
          x-section: Curves
        per_decade:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: So many averaging times in each decade, evenly spread on a log axis.
          title: Per Decade
          x-hint: ''
          x-label: Points per decade
          x-section: Other averaging times
        statistics:
          default:
          - oadev
          description: The deviations to compute.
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
            - mhdev
            type: string
          maxItems: 32
          minItems: 1
          title: Statistics
          type: array
          x-hint: ''
          x-label: Statistics
          x-section: Curves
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
            - mhdev
            type: string
          - type: 'null'
          default: null
          description: Another way to give `statistics` of one.
          title: Statistic
        nominal_hz:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The carrier: frequency readings are in Hz about it, phase in cycles, radians or
            degrees is

            of it, and L(f) is given for it.'
          title: Nominal Hz
          x-hint: such as 10 MHz
          x-label: Nominal or carrier (Hz)
          x-section: The record
        start_s:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Keep the samples from this time on, counted from the first.
          title: Start S
          x-hint: the start
          x-label: Start at (s)
          x-section: Cutting and cleaning
        stop_s:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Keep the samples before this time.
          title: Stop S
          x-hint: the end
          x-label: Stop before (s)
          x-section: Cutting and cleaning
        wrap_s:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The phase wraps at this period: undo that.'
          title: Wrap S
          x-hint: 'off'
          x-label: Unwrap phase at (s)
          x-section: Cutting and cleaning
        remove_drift:
          default: false
          description: Subtract the linear frequency drift.
          title: Remove Drift
          type: boolean
          x-hint: ''
          x-label: Remove drift
          x-section: Cutting and cleaning
        outlier_sigma:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: Make gaps of outliers and phase steps beyond so many sigmas. 5 is customary.
          title: Outlier Sigma
          x-hint: off; 5 is usual
          x-label: "Reject outliers (\u03C3)"
          x-section: Cutting and cleaning
        data_type:
          description: What the values are.
          enum:
          - phase
          - frequency
          title: Data Type
          type: string
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        pairs:
          description: Simultaneous comparisons that link three or more clocks, in any order and sign.
          items:
            $ref: '#/components/schemas/PairValues'
          maxItems: 120
          minItems: 1
          title: Pairs
          type: array
      required:
      - data_type
      - pairs
      title: HatRequest
      type: object
    HatResult:
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        start_s:
          description: The time of the first sample analysed, from the first that all the pairs have.
          title: Start S
          type: number
        data_type:
          description: phase or frequency.
          title: Data Type
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
        gaps:
          description: Samples that any pair lacks. They are left out of all.
          title: Gaps
          type: integer
        outliers:
          description: Values and steps that `outlier_sigma` rejected, over all the pairs.
          title: Outliers
          type: integer
        drift_removed:
          description: Whether each pair's drift was subtracted.
          title: Drift Removed
          type: boolean
        warnings:
          description: What a reader of the numbers must also know.
          items:
            type: string
          title: Warnings
          type: array
        clocks:
          description: For each statistic, each clock.
          items:
            $ref: '#/components/schemas/HatCurve'
          title: Clocks
          type: array
        closure:
          description: The noise of one counter, if the pairs were measured apart; otherwise empty.
          items:
            $ref: '#/components/schemas/HatCurve'
          title: Closure
          type: array
      required:
      - id
      - n
      - tau0_s
      - model
      - start_s
      - data_type
      - confidence
      - gaps
      - outliers
      - drift_removed
      - warnings
      - clocks
      - closure
      title: HatResult
      type: object
    Health:
      properties:
        status:
          const: ok
          default: ok
          description: Always ok.
          title: Status
          type: string
      required:
      - status
      title: Health
      type: object
    Holdover:
      description: How the clock would keep time without its reference. Its lists are parallel.
      properties:
        horizon_s:
          default: []
          description: Times past the last sample, each rounded to a whole number of samples.
          items:
            type: number
          title: Horizon S
          type: array
        predicted_s:
          default: []
          description: The phase then, on the record's own origin. With no record it is 0.
          items:
            type: number
          title: Predicted S
          type: array
        error_bound_s:
          default: []
          description: At any one horizon, the true phase is within this of the prediction, at `confidence`.
          items:
            type: number
          title: Error Bound S
          type: array
        backtest_error_s:
          default: []
          description: The error that `confidence` of the trials within the record itself stayed under.
          items:
            type: number
          title: Backtest Error S
          type: array
        backtest_held:
          default: []
          description: The share of those trials that stayed within their own bound.
          items:
            type: number
          title: Backtest Held
          type: array
        backtest_trials:
          default: []
          description: How many there were; 0 where the record leaves no room for one. They overlap.
          items:
            type: integer
          title: Backtest Trials
          type: array
        predictor:
          default: ''
          description: best, mean or drift.
          title: Predictor
          type: string
        learn_s:
          default: 0.0
          description: How much of the past it used.
          title: Learn S
          type: number
        time_limit_s:
          default: 0.0
          description: As given; 0 if none was.
          title: Time Limit S
          type: number
        time_to_limit_s:
          default: 0.0
          description: For so long the whole path stays within `time_limit_s`, at `confidence`.
          title: Time To Limit S
          type: number
        basis:
          default: ''
          description: What the answer rests on, in a few sentences.
          title: Basis
          type: string
      required:
      - horizon_s
      - predicted_s
      - error_bound_s
      - backtest_error_s
      - backtest_held
      - backtest_trials
      - predictor
      - learn_s
      - time_limit_s
      - time_to_limit_s
      - basis
      title: Holdover
      type: object
    HoldoverRequest:
      additionalProperties: false
      description: A clock's noise, as a datasheet or an analysis gives it.
      properties:
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        horizon_s:
          anyOf:
          - items:
              type: number
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Times past the last sample. By default, octaves up to the record's length.
          title: Horizon S
          x-hint: 1h,4h,1d
          x-label: Horizons (s)
          x-section: Holdover
        time_limit_s:
          anyOf:
          - exclusiveMinimum: 0
            type: number
          - type: 'null'
          default: null
          description: The time error that is allowed, for `time_to_limit_s`.
          title: Time Limit S
          x-hint: such as 1.5us
          x-label: Time error allowed (s)
          x-section: Holdover
        predictor:
          default: best
          description: The best for this noise; or, as a device would, the mean frequency or a line through
            it.
          enum:
          - best
          - mean
          - drift
          title: Predictor
          type: string
          x-hint: ''
          x-label: Predictor
          x-section: Holdover
        learn_s:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'How much of the past the predictor uses. By default the whole record; with none,
            the longest

            horizon, or for best 1,000 times that.'
          title: Learn S
          x-hint: all
          x-label: Learn from the last (s)
          x-section: Holdover
        drift_per_s:
          default: 0.0
          description: Ageing of the fractional frequency. `mean` ignores it; the other predictors learn
            it.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between the comparisons with the reference.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        n:
          default: 0
          description: 'Phase samples that are learnt from: another way to give `learn_s`.'
          maximum: 9007199254740991
          minimum: 0
          title: N
          type: integer
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
        confidence:
          default: 0.683
          description: Of the bounds, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
      title: HoldoverRequest
      type: object
    HoldoverResult:
      description: '`n` counts the phase samples that were learnt from.'
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        horizon_s:
          default: []
          description: Times past the last sample, each rounded to a whole number of samples.
          items:
            type: number
          title: Horizon S
          type: array
        predicted_s:
          default: []
          description: The phase then, on the record's own origin. With no record it is 0.
          items:
            type: number
          title: Predicted S
          type: array
        error_bound_s:
          default: []
          description: At any one horizon, the true phase is within this of the prediction, at `confidence`.
          items:
            type: number
          title: Error Bound S
          type: array
        backtest_error_s:
          default: []
          description: The error that `confidence` of the trials within the record itself stayed under.
          items:
            type: number
          title: Backtest Error S
          type: array
        backtest_held:
          default: []
          description: The share of those trials that stayed within their own bound.
          items:
            type: number
          title: Backtest Held
          type: array
        backtest_trials:
          default: []
          description: How many there were; 0 where the record leaves no room for one. They overlap.
          items:
            type: integer
          title: Backtest Trials
          type: array
        predictor:
          default: ''
          description: best, mean or drift.
          title: Predictor
          type: string
        learn_s:
          default: 0.0
          description: How much of the past it used.
          title: Learn S
          type: number
        time_limit_s:
          default: 0.0
          description: As given; 0 if none was.
          title: Time Limit S
          type: number
        time_to_limit_s:
          default: 0.0
          description: For so long the whole path stays within `time_limit_s`, at `confidence`.
          title: Time To Limit S
          type: number
        basis:
          default: ''
          description: What the answer rests on, in a few sentences.
          title: Basis
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - processes
      - lines
      - drift_per_s
      - horizon_s
      - predicted_s
      - error_bound_s
      - backtest_error_s
      - backtest_held
      - backtest_trials
      - predictor
      - learn_s
      - time_limit_s
      - time_to_limit_s
      - basis
      - confidence
      title: HoldoverResult
      type: object
    IntervalsRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          description: Any but mtie, theobr and theoh, which are not quadratic forms.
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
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
          description: Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`.
          title: M
          x-hint: 1,10,100
          x-label: Averaging factors
          x-section: Other averaging times
        tau_s:
          anyOf:
          - items:
              exclusiveMinimum: 0
              type: number
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: Averaging times, each a multiple of the sample spacing.
          title: Tau S
          x-hint: 1,10,100
          x-label: These times (s)
          x-section: Other averaging times
        spacing:
          anyOf:
          - enum:
            - octave
            - decade
            - all
            type: string
          - type: 'null'
          default: null
          description: '`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ...'
          title: Spacing
          x-hint: octave
          x-label: Averaging times
          x-section: Curves
        per_decade:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: So many averaging times in each decade, evenly spread on a log axis.
          title: Per Decade
          x-hint: ''
          x-label: Points per decade
          x-section: Other averaging times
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
      title: IntervalsRequest
      type: object
    IntervalsResult:
      description: '`deviation` is the expected one. Confidence intervals lie about `measured`.'
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: Averaging factors.
          items:
            type: integer
          title: M
          type: array
        tau_s:
          description: Averaging times.
          items:
            type: number
          title: Tau S
          type: array
        deviation:
          description: In an analysis, as measured. In a prediction, the root of the expected estimate.
          items:
            type: number
          title: Deviation
          type: array
        ci_lower:
          description: The lower end of the interval on the true deviation.
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          description: The upper end.
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          description: Equivalent degrees of freedom; 0 where there is no interval.
          items:
            type: number
          title: Edf
          type: array
        terms:
          description: How many terms each estimate averages.
          items:
            type: integer
          title: Terms
          type: array
        method:
          description: 'How each spectrum was found. In an analysis it may also be widened; batches, from
            the

            record''s own scatter; envelope, the widest of the five power laws; or none.'
          items:
            type: string
          title: Method
          type: array
        confidence:
          description: As asked.
          title: Confidence
          type: number
        measured:
          description: As given, or else the expected deviations.
          items:
            type: number
          title: Measured
          type: array
        bias:
          description: The expected estimate over the true variance. For a total deviation, that is its
            parent's.
          items:
            type: number
          title: Bias
          type: array
        limit_lower:
          description: Where an estimate will fall.
          items:
            type: number
          title: Limit Lower
          type: array
        limit_upper:
          description: The upper end of that range.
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
          description: Its upper end.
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
      - processes
      - lines
      - drift_per_s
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
      - bias
      - limit_lower
      - limit_upper
      - chi2_lower
      - chi2_upper
      title: IntervalsResult
      type: object
    Job:
      properties:
        id:
          description: Also that of its result.
          title: Id
          type: string
        status:
          description: Where it stands.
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
          description: GET it for this object, or DELETE it to cancel.
          title: Status Url
          type: string
        result_url:
          description: GET it to wait for the result.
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
          description: Of one record.
          title: Max Samples
          type: integer
        max_theo1_samples:
          default: 2000000
          description: The same, for Theo1, TheoBR and TheoH.
          title: Max Theo1 Samples
          type: integer
        max_taus:
          default: 100000
          description: Of one statistic.
          title: Max Taus
          type: integer
        max_runs:
          default: 1000000
          description: Of one Monte Carlo job.
          title: Max Runs
          type: integer
        max_cost_s:
          default: 1800
          description: Estimated computing time of one job.
          title: Max Cost S
          type: number
        job_timeout_s:
          default: 3600
          description: A job that runs for longer is stopped.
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
        max_spool_bytes:
          default: 2147483648
          description: Of the uploads that one API is still receiving or checking.
          title: Max Spool Bytes
          type: integer
        body_idle_s:
          default: 30
          description: A connection on which a request or its answer stalls for this long is closed.
          title: Body Idle S
          type: number
        max_requests:
          default: 4000
          description: In progress at one API. Its limit on open files may allow fewer.
          title: Max Requests
          type: integer
        max_quick_s:
          default: 5
          description: A job that runs for longer on the quick queue moves to the heavy one.
          title: Max Quick S
          type: number
        lease_s:
          default: 10
          description: A job starts again elsewhere when its worker has been silent for this long.
          title: Lease S
          type: number
        result_ttl_s:
          default: 604800
          description: How long a result is kept.
          title: Result Ttl S
          type: integer
        result_budget_bytes:
          default: 1073741824
          description: Past it, the oldest results go before their time.
          title: Result Budget Bytes
          type: integer
        record_ttl_s:
          default: 604800
          description: How long a stored record is kept after it was last appended to or analysed.
          title: Record Ttl S
          type: integer
        record_budget_bytes:
          default: 1073741824
          description: Of all stored records. Past it, more is refused, and none goes before its time.
          title: Record Budget Bytes
          type: integer
        form_budget_bytes:
          default: 268435456
          description: Of plots and tables, which are drawn again when asked for.
          title: Form Budget Bytes
          type: integer
        spectrum_budget_bytes:
          default: 134217728
          description: Of cached eigenspectra.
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
      - max_spool_bytes
      - body_idle_s
      - max_requests
      - max_quick_s
      - lease_s
      - result_ttl_s
      - result_budget_bytes
      - record_ttl_s
      - record_budget_bytes
      - form_budget_bytes
      - spectrum_budget_bytes
      title: Limits
      type: object
    LineLevel:
      description: A sinusoid in phase.
      properties:
        period_s:
          description: Its period.
          title: Period S
          type: number
        amplitude_s:
          description: Its peak, in seconds of phase.
          title: Amplitude S
          type: number
      required:
      - period_s
      - amplitude_s
      title: LineLevel
      type: object
    LineTerm:
      additionalProperties: false
      description: A sinusoid in phase, which may start anywhere in its cycle.
      properties:
        period_s:
          description: Its period.
          maximum: 1.0e+20
          minimum: 1.0e-15
          title: Period S
          type: number
        amplitude_s:
          description: Its peak, in seconds of phase.
          maximum: 1.0e+30
          minimum: 1.0e-60
          title: Amplitude S
          type: number
      required:
      - period_s
      - amplitude_s
      title: LineTerm
      type: object
    MonteCarloRequest:
      additionalProperties: false
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          description: Any but mtie, theobr and theoh, which are not quadratic forms.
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
          title: Statistic
          type: string
        m:
          description: The averaging factor.
          maximum: 9007199254740991
          minimum: -9007199254740991
          title: M
          type: integer
        runs:
          default: 1000
          description: Records to simulate.
          maximum: 9007199254740991
          minimum: 2
          title: Runs
          type: integer
        bins:
          default: 50
          description: Of the histogram.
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
      - m
      title: MonteCarloRequest
      type: object
    MonteCarloResult:
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        statistic:
          description: Its name.
          title: Statistic
          type: string
        m:
          description: The averaging factor.
          title: M
          type: integer
        tau_s:
          description: The averaging time.
          title: Tau S
          type: number
        terms:
          description: How many squared terms the estimate averages.
          title: Terms
          type: integer
        variance:
          description: The expected value of the estimate.
          title: Variance
          type: number
        bias:
          default: 1.0
          description: '`variance` over the true one. For a total deviation, that is its parent''s.'
          title: Bias
          type: number
        edf:
          description: 'Equivalent degrees of freedom: 2 variance^2 over the variance of the estimate.'
          title: Edf
          type: number
        method:
          description: How the spectrum was found, such as dense, projection or cumulants.
          title: Method
          type: string
        confidence:
          description: As asked.
          title: Confidence
          type: number
        variance_lower:
          description: An estimate falls between this and `variance_upper` with probability `confidence`.
          title: Variance Lower
          type: number
        variance_upper:
          description: The upper end of that range.
          title: Variance Upper
          type: number
        runs:
          description: Records simulated.
          title: Runs
          type: integer
        seed:
          description: Gives the same records again.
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
          description: Of the runs' estimates.
          title: Sample Mean
          type: number
        predicted_mean:
          description: The same as `variance`.
          title: Predicted Mean
          type: number
        sample_variance_of_variance:
          description: Of the runs' estimates.
          title: Sample Variance Of Variance
          type: number
        predicted_variance_of_variance:
          description: Its exact value.
          title: Predicted Variance Of Variance
          type: number
        share_within_limits:
          description: Of the runs, between `variance_lower` and `variance_upper`.
          title: Share Within Limits
          type: number
        ks_p_value:
          description: Of a Kolmogorov-Smirnov test of the runs against the exact distribution.
          title: Ks P Value
          type: number
      required:
      - id
      - n
      - tau0_s
      - model
      - noise
      - processes
      - lines
      - drift_per_s
      - statistic
      - m
      - tau_s
      - terms
      - variance
      - bias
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
      description: One term of S_y(f) = sum of h f^alpha.
      properties:
        alpha:
          description: The slope.
          title: Alpha
          type: number
        h:
          description: The level.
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
          description: 'The slope, from -4 to 2, or its name: wpm, fpm, wfm, ffm or rwfm.'
          title: Alpha
        h:
          description: Greater than zero. The bounds keep the variance of a variance within a double.
          maximum: 1.0e+50
          minimum: 1.0e-70
          title: H
          type: number
        name:
          description: Ignored, so that a result's `noise` can be posted as it is.
          maxLength: 40
          title: Name
          type: string
      required:
      - alpha
      - h
      title: NoiseTerm
      type: object
    PairValues:
      additionalProperties: false
      properties:
        clocks:
          description: The values are the first clock minus the second.
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 2
          minItems: 2
          title: Clocks
          type: array
        epoch_s:
          anyOf:
          - maximum: 1000000000000000.0
            minimum: -1000000000000000.0
            type: number
          - type: 'null'
          default: null
          description: The time of the first value, where the pairs do not start together.
          title: Epoch S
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
      - clocks
      - values
      title: PairValues
      type: object
    Problem:
      properties:
        type:
          description: '`urn:eigentau:` and a name for the kind of problem.'
          title: Type
          type: string
        title:
          description: The name of the HTTP status.
          title: Title
          type: string
        status:
          description: The HTTP status.
          title: Status
          type: integer
        detail:
          description: What is wrong, and what would settle it.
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
    ProcessLevel:
      description: Noise that is not a power law. What its kind does not use is 0.
      properties:
        kind:
          description: 'markov_phase, markov_frequency, filtered_phase, resonance_phase, resonance_frequency,

            loop_reference or loop_oscillator.'
          title: Kind
          type: string
        level:
          description: 'One-sided density of the white noise before its filter: s^2/Hz for phase, else
            1/Hz.'
          title: Level
          type: number
        time_s:
          description: The correlation time.
          title: Time S
          type: number
        fast_time_s:
          description: That of a second lag.
          title: Fast Time S
          type: number
        period_s:
          description: The natural period of a resonance or a loop.
          title: Period S
          type: number
        q:
          description: Its quality factor.
          title: Q
          type: number
      required:
      - kind
      - level
      - time_s
      - fast_time_s
      - period_s
      - q
      title: ProcessLevel
      type: object
    ProcessTerm:
      additionalProperties: false
      description: Noise that is not a power law. Leave at 0 what its kind does not use.
      properties:
        kind:
          description: markov_* take `time_s`; filtered_phase also `fast_time_s`; the rest `period_s`
            and `q`.
          enum:
          - markov_phase
          - markov_frequency
          - filtered_phase
          - resonance_phase
          - resonance_frequency
          - loop_reference
          - loop_oscillator
          title: Kind
          type: string
        level:
          description: 'One-sided density of the white noise before its filter: s^2/Hz for phase, else
            1/Hz.'
          maximum: 1.0e+70
          minimum: 1.0e-90
          title: Level
          type: number
        time_s:
          default: 0.0
          description: The correlation time.
          maximum: 1.0e+20
          minimum: 0
          title: Time S
          type: number
        fast_time_s:
          default: 0.0
          description: That of a second lag.
          maximum: 1.0e+20
          minimum: 0
          title: Fast Time S
          type: number
        period_s:
          default: 0.0
          description: The natural period of a resonance or a loop.
          maximum: 1.0e+20
          minimum: 0
          title: Period S
          type: number
        q:
          default: 0.0
          description: Its quality factor, which is 1 / (2 damping).
          maximum: 10000.0
          minimum: 0
          title: Q
          type: number
      required:
      - kind
      - level
      title: ProcessTerm
      type: object
    PsdView:
      description: The one-sided spectral density of fractional frequency, averaged in bands.
      properties:
        f_hz:
          default: []
          description: The middle of each band.
          items:
            type: number
          title: F Hz
          type: array
        bandwidth_hz:
          default: []
          description: The sum of `sy_per_hz` times this is the variance of the frequency.
          items:
            type: number
          title: Bandwidth Hz
          type: array
        sy_per_hz:
          default: []
          description: S_y(f), as measured.
          items:
            type: number
          title: Sy Per Hz
          type: array
        ci_lower:
          default: []
          description: The lower end of its confidence interval.
          items:
            type: number
          title: Ci Lower
          type: array
        ci_upper:
          default: []
          description: The upper end.
          items:
            type: number
          title: Ci Upper
          type: array
        edf:
          default: []
          description: Degrees of freedom of each band.
          items:
            type: number
          title: Edf
          type: array
        model_sy_per_hz:
          default: []
          description: What the random part of the noise model predicts. Zero if the noise is unknown.
          items:
            type: number
          title: Model Sy Per Hz
          type: array
        carrier_hz:
          default: 0.0
          description: The carrier of L(f). If it is unknown this is 0, and the lists in dBc/Hz are empty.
          title: Carrier Hz
          type: number
        l_dbc_per_hz:
          default: []
          description: 'L(f): half the spectral density of the carrier''s phase.'
          items:
            type: number
          title: L Dbc Per Hz
          type: array
        l_lower_dbc_per_hz:
          default: []
          description: The lower end of its confidence interval.
          items:
            type: number
          title: L Lower Dbc Per Hz
          type: array
        l_upper_dbc_per_hz:
          default: []
          description: The upper end.
          items:
            type: number
          title: L Upper Dbc Per Hz
          type: array
        model_l_dbc_per_hz:
          default: []
          description: What the noise model predicts. Empty if the noise is unknown.
          items:
            type: number
          title: Model L Dbc Per Hz
          type: array
      required:
      - f_hz
      - bandwidth_hz
      - sy_per_hz
      - ci_lower
      - ci_upper
      - edf
      - model_sy_per_hz
      - carrier_hz
      - l_dbc_per_hz
      - l_lower_dbc_per_hz
      - l_upper_dbc_per_hz
      - model_l_dbc_per_hz
      title: PsdView
      type: object
    Readiness:
      properties:
        status:
          const: ready
          default: ready
          description: 'Always ready: any other state is a 503.'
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
    RecordView:
      description: 'The record as it was analysed, thinned to the lowest and highest sample of each short

        stretch, so that a single outlier still shows. Times count from the file''s first sample.'
      properties:
        phase_time_s:
          default: []
          description: The time of each value of `phase_s`.
          items:
            type: number
          title: Phase Time S
          type: array
        phase_s:
          default: []
          description: Phase, less the ramp of `removed_frequency`.
          items:
            type: number
          title: Phase S
          type: array
        removed_frequency:
          default: 0.0
          description: A fractional frequency whose ramp would hide the phase's noise; otherwise 0.
          title: Removed Frequency
          type: number
        frequency_time_s:
          default: []
          description: The start of the interval of each value of `frequency`.
          items:
            type: number
          title: Frequency Time S
          type: array
        frequency:
          default: []
          description: Fractional frequency over one sample interval.
          items:
            type: number
          title: Frequency
          type: array
        average_time_s:
          default: []
          description: The middle of each stretch.
          items:
            type: number
          title: Average Time S
          type: array
        average_frequency:
          default: []
          description: The mean fractional frequency of each stretch.
          items:
            type: number
          title: Average Frequency
          type: array
        average_s:
          default: 0.0
          description: The length of a stretch.
          title: Average S
          type: number
        gap_start_s:
          default: []
          description: Where the frequency becomes unknown, for the 400 longest gaps.
          items:
            type: number
          title: Gap Start S
          type: array
        gap_end_s:
          default: []
          description: Where it is known again.
          items:
            type: number
          title: Gap End S
          type: array
      required:
      - phase_time_s
      - phase_s
      - removed_frequency
      - frequency_time_s
      - frequency
      - average_time_s
      - average_frequency
      - average_s
      - gap_start_s
      - gap_end_s
      title: RecordView
      type: object
    SimulationRequest:
      additionalProperties: false
      description: The statistic, its options and the confidence have no effect on a record.
      properties:
        model:
          default: kasdin
          description: How a power law is sampled. With kasdin, white FM is independent frequency samples.
          enum:
          - kasdin
          - bandlimited
          - periodic
          title: Model
          type: string
          x-hint: ''
          x-label: Noise model
          x-section: Noise
        confidence:
          default: 0.683
          description: Of the intervals, between 0 and 1.
          exclusiveMinimum: 0
          maximum: 0.99999999999
          title: Confidence
          type: number
          x-hint: ''
          x-label: Confidence
          x-section: Curves
        dead_samples:
          default: 0
          description: Samples between gates, for `deadtime`.
          maximum: 9007199254740991
          minimum: 0
          title: Dead Samples
          type: integer
          x-hint: ''
          x-label: Dead samples (deadtime)
          x-section: Other averaging times
        lag:
          default: 1
          description: Gates between the two that are compared, for `deadtime`.
          maximum: 9007199254740991
          minimum: 1
          title: Lag
          type: integer
          x-hint: ''
          x-label: Lag (deadtime)
          x-section: Other averaging times
        noise:
          default: []
          description: Power laws. A model needs at least one of these or of `processes`.
          items:
            $ref: '#/components/schemas/NoiseTerm'
          maxItems: 16
          title: Noise
          type: array
          x-hint: wfm:1e-22,-0.5:1e-24
          x-label: "Power laws, as \u03B1:h"
          x-section: Noise
        processes:
          default: []
          description: Gauss-Markov noise, filtered phase noise, resonances and locked loops.
          items:
            $ref: '#/components/schemas/ProcessTerm'
          maxItems: 8
          title: Processes
          type: array
          x-hint: ''
          x-label: Processes, as JSON
          x-section: Noise
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineTerm'
          maxItems: 16
          title: Lines
          type: array
          x-hint: 600:3e-10
          x-label: Lines, as period:amplitude
          x-section: Noise
        n:
          description: Phase samples.
          maximum: 9007199254740991
          minimum: 2
          title: N
          type: integer
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Drift Per S
          type: number
        tau0_s:
          default: 1.0
          description: Seconds between samples.
          maximum: 1000000000000.0
          minimum: 1.0e-12
          title: Tau0 S
          type: number
        statistic:
          default: oadev
          description: Any but mtie, theobr and theoh, which are not quadratic forms.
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
          - theobr
          - theoh
          - totdev
          - mtotdev
          - ttotdev
          - htotdev
          - mhdev
          - pdev
          - tierms
          - mtie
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
          description: n samples of phase in seconds, or the n - 1 fractional frequencies between them.
          enum:
          - phase
          - frequency
          title: Data Type
          type: string
      required:
      - n
      title: SimulationRequest
      type: object
    SimulationResult:
      properties:
        id:
          description: Names the result in later requests.
          title: Id
          type: string
        n:
          description: Phase samples, gaps included.
          title: N
          type: integer
        tau0_s:
          description: Seconds between samples.
          title: Tau0 S
          type: number
        model:
          description: How a power law is sampled.
          title: Model
          type: string
        noise:
          description: Power laws.
          items:
            $ref: '#/components/schemas/NoiseLevel'
          title: Noise
          type: array
        processes:
          default: []
          description: The other random components.
          items:
            $ref: '#/components/schemas/ProcessLevel'
          title: Processes
          type: array
        lines:
          default: []
          description: Sinusoids in phase.
          items:
            $ref: '#/components/schemas/LineLevel'
          title: Lines
          type: array
        drift_per_s:
          default: 0.0
          description: Linear drift of the fractional frequency.
          title: Drift Per S
          type: number
        seed:
          description: Gives the same record again.
          title: Seed
          type: integer
        data_type:
          description: phase or frequency.
          title: Data Type
          type: string
        warnings:
          description: What a user of the record must also know.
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
      - processes
      - lines
      - drift_per_s
      - seed
      - data_type
      - warnings
      - values
      title: SimulationResult
      type: object
    SpecCorner:
      properties:
        tau_s:
          description: The averaging time.
          title: Tau S
          type: number
        limit:
          description: The largest deviation that passes there.
          title: Limit
          type: number
      required:
      - tau_s
      - limit
      title: SpecCorner
      type: object
    SpecTerm:
      additionalProperties: false
      description: One corner of a specification.
      properties:
        tau_s:
          description: The averaging time.
          maximum: 1.0e+20
          minimum: 1.0e-15
          title: Tau S
          type: number
        limit:
          description: The largest deviation that passes there.
          maximum: 1.0e+60
          minimum: 1.0e-60
          title: Limit
          type: number
      required:
      - tau_s
      - limit
      title: SpecTerm
      type: object
    StoredRecord:
      properties:
        id:
          description: Give it to a file route as `record`.
          title: Id
          type: string
        bytes:
          description: Its length, and so the `offset` of the next append.
          title: Bytes
          type: integer
      required:
      - id
      - bytes
      title: StoredRecord
      type: object
  securitySchemes:
    api_key:
      type: http
      scheme: bearer
      description: Needed if EIGENTAU_API_KEYS is set.
tags:
- name: analyses
- name: records
- name: holdovers
- name: hats
- name: simulations
- name: eigenspectra
- name: distributions
- name: intervals
- name: monte-carlo
- name: datasheets
- name: jobs
- name: service
