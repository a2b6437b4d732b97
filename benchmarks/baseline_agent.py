"""The baselines of the stream benchmark, as a process: a Faust agent that does nothing, or one Redis call a message.

Prints the messages a second, from the first to the last.
"""

import asyncio
import json
import os
import sys
import time
from typing import Any

import faust
from redis.asyncio import Redis


async def main(kafka: str, topic: str, count: int, redis_url: str) -> None:
    app = faust.App(
        f"{topic}-baseline",
        broker=f"kafka://{kafka}",
        loop=asyncio.get_running_loop(),
        web_enabled=False,
        topic_disable_leader=True,
        topic_allow_declare=False,
        stream_recovery_delay=0,
    )
    redis = Redis.from_url(redis_url) if redis_url else None

    async def consume(stream: Any) -> None:
        seen, started = 0, 0.0
        async for value in stream:
            started = started or time.perf_counter()
            if redis:
                reading = json.loads(value)
                await redis.hset(f"{topic}:{reading['site']}", reading["start"], reading["kwh"])
            if (seen := seen + 1) == count:
                print(count / (time.perf_counter() - started), flush=True)
                os._exit(0)

    app.agent(app.topic(topic, key_serializer="raw", value_serializer="raw"))(consume)
    await app.start()
    await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1], sys.argv[2], int(sys.argv[3]), sys.argv[4]))
