"""A program written against the client that openapi-python-client generates as `generated`."""

import io
import sys

from generated import Client, models
from generated.api.analyses import create_file_analysis, get_analysis_plot_png
from generated.api.intervals import create_intervals
from generated.api.jobs import get_job
from generated.api.monte_carlo import create_monte_carlo, get_monte_carlo
from generated.api.simulations import create_simulation, get_simulation_record_txt
from generated.types import File

client = Client(sys.argv[1], raise_on_unexpected_status=True)
noise = [models.NoiseTerm(alpha=0, h=1e-22)]

record = create_simulation.sync(
    client=client, body=models.SimulationRequest(n=500, noise=noise), wait=60
)
assert isinstance(record, models.SimulationResult)
assert len(record.values) == 500

text = get_simulation_record_txt.sync(record.id, client=client)
file = File(io.BytesIO(text.encode()), "record.txt")
for body in (
    file,
    models.CreateFileAnalysisFilesBody(file=File(io.BytesIO(text.encode()), "r.txt")),
):
    analysis = create_file_analysis.sync(
        client=client, body=body, m=[1, 10], noise=["wfm:1e-22"], wait=60
    )
    assert isinstance(analysis, models.AnalysisResult), analysis
    assert analysis.curves[0].m == [1, 10]
assert get_analysis_plot_png.sync(analysis.id, client=client).payload.read(4) == b"\x89PNG"

request = models.MonteCarloRequest(n=1000, m=10, noise=noise, runs=10_000)
job = create_monte_carlo.sync(client=client, body=request, wait=0)
assert isinstance(job, models.Job)
assert isinstance(get_monte_carlo.sync(job.id, client=client, wait=60), models.MonteCarloResult)
assert get_job.sync(job.id, client=client).status == models.JobStatus.SUCCEEDED

problem = create_intervals.sync(
    client=client, body=models.IntervalsRequest(n=64, noise=noise, m=[99])
)
assert isinstance(problem, models.Problem)
assert (problem.field, problem.allowed) == ("m", "1 to 31")
print("all typed")
