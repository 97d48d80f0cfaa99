"""The fit's tuned constants, each with its reason. `./run bench calibration` tests them."""

# What is measured (table.py)
BANDS_PER_OCTAVE = 6
CYCLES_AT_LOWEST_BAND = 12  # in a stretch; below that, a taper wastes too much of the record
OCTAVE_TOP = 0.56  # a Hadamard variance at m covers the frequencies up to this over m
# No real device follows a formula more closely than these shares of a variance.
OCTAVE_TOLERANCE, BAND_TOLERANCE = 0.02, 0.04
FEWEST_SAMPLES, FEWEST_OCTAVES = 32, 3  # that can tell two power laws apart

# Lines (peaks.py, slow_cycle.py)
MOST_LINES, MOST_HUMPS = 12, 4
FALSE_PEAKS = 5e-4  # in a record with a smooth spectrum
FEWEST_CYCLES = 2.5  # that show a period
# A line stands this far above what is left near it. Over few cycles a resonance can pass for a
# line, which would make the bars far too tight, so the contrast times the cycles must be high too.
LINE_CONTRAST, LINE_CONTRAST_CYCLES = 7.0, 1100.0
# Over thousands of cycles, a peak is a line even if its period wanders and leaves a hump around it.
WANDERING_CONTRAST, WANDERING_CYCLES = 3.3, 2000.0
PEDESTAL = 2.5  # times the floor: what is left near a line is then a hump
MOST_SLOW_CYCLES = 8.0  # with more, a cycle shows in the bands and cannot pass for a walk
# Of deviance: chance gives so much in one or two records in a thousand. A laboratory's temperature
# and the sky repeat daily, so a cycle of that period (to a quarter turn in all) needs less.
SLOW_CYCLE_PENALTY, DAILY_CYCLE_PENALTY = 24.0, 16.0

# Components (candidates.py). A penalty is the deviance that a component must take off the fit. It
# rises with the parameters that are searched over, so that chance adds a process to about one
# plain record in a hundred. A plain law has Akaike's 2. A flicker must take more, because it can
# pass for the two laws beside it and then makes long-tau intervals too tight.
PENALTIES = {
    "wpm": 2.0,
    "fpm": 6.0,
    "wfm": 2.0,
    "ffm": 4.5,
    "rwfm": 2.0,
    "markov_phase": 11.0,
    "markov_frequency": 11.0,
    "filtered_phase": 13.0,
    "loop_reference": 16.0,
    "loop_oscillator": 17.0,
    "resonance_phase": 17.0,
    "resonance_frequency": 17.0,
}
BETWEEN_LAWS_PENALTY = 7.5
SHORTEST_TIME, SHORTEST_PERIOD = 0.3, 2.1  # samples: anything quicker looks white
TIMES_IN_RECORD = 12  # the fewest correlation times that show one

# The search (search.py)
MOST_EXTRAS = 5  # components beyond the five laws
TRIALS, TUNED = 5, 2  # of the best-ranked changes, those that are fitted in full, and then tuned
TUNING_GAIN = 6.0  # of deviance: what tuning may yet bring a candidate that seems not to pay

# A poor fit (fit.py)
MISFIT_SIGMAS = 5.0
MISFIT_TOLERANCE = 0.15  # of a variance: a smaller misfit hardly moves an interval

# The sample of models (sample.py)
SAMPLE_SIZE = 500
# Neighbouring Hadamard variances are correlated by 0.3, so together they hold less than they claim.
OCTAVE_OVERLAP = 1.4
# The prior on a level is level^(PRIOR_POWER - 1). It has no scale, and puts a law that is not seen
# under a tenth of its upper limit two times in three. At 0.5, bounds are wider for little gain.
PRIOR_POWER = 0.2

# Noise that is not Gaussian (level_scatter.py). Each pair is a ramp from no weight to full weight.
EVIDENT_SIGMAS = (2.25, 3.75)  # for any allowance at all: Gaussian noise keeps its exact intervals
SPANS = (8, 20)  # filter lengths in the record, for an octave to count
LIKELY_SIGMAS = (1.0, 3.0)  # once there is one, for an octave's slowest changes to count
SEEN_SHARE = (0.1, 0.4)  # that a component has of some octave, for its scatter to be measured
GAUSSIAN_TOLERANCE = 0.08  # of the Gaussian scatter, which is only known so well
STUDENT_FACTOR = 1.9  # an excess that is itself measured must be taken larger, as in Student's t
MOST_SCATTER = 2.0  # that of a level which one event sets
