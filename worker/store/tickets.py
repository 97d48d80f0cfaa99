"""RQ's part: it orders the jobs, and hands each to a worker.

It carries only a ticket for a pending record. A ticket that is delivered twice does no harm, and
one that is lost is issued again.
"""

from redis import Redis
from rq import Queue
from rq.serializers import JSONSerializer


def rq_queue(name: str, redis: Redis) -> Queue:
    return Queue(f"eigentau-{name}", connection=redis, serializer=JSONSerializer)


def issue(queue: Queue, job_id: str, token: str, *, at_front: bool = False) -> None:
    pipe = queue.connection.pipeline()
    pipe.multi()
    queue.enqueue_call(
        "ticket", args=(job_id, token), job_id=token, timeout=-1, at_front=at_front, pipeline=pipe
    )
    pipe.execute()
