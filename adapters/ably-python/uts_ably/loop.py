"""An asyncio loop on the runner's clock, which runs only when it is told to."""

import asyncio
import heapq
import itertools
import math
from collections import deque
from collections.abc import Coroutine
from typing import Any

from .values import Fault

# Rounds of cancellation at the end of a test: a cancelled task may start another as it unwinds.
MAX_CANCEL_ROUNDS = 50


class VirtualLoop(asyncio.BaseEventLoop):
    def __init__(self, now: int) -> None:
        super().__init__()
        self.now = self.began = now
        self.ready: deque[asyncio.Handle] = deque()
        self.timers: list[tuple[int, int, asyncio.TimerHandle]] = []
        self.order = itertools.count()
        # asyncio holds tasks weakly, which would let the garbage collector decide a test.
        self.tasks: list[asyncio.Task[Any]] = []
        asyncio._set_running_loop(self)

    def time(self) -> float:
        return (self.now - self.began) / 1000

    def call_soon(self, callback: Any, *args: Any, context: Any = None) -> Any:  # type: ignore[override]
        self.ready.append(asyncio.Handle(callback, args, self, context))
        return self.ready[-1]

    def call_at(self, when: float, callback: Any, *args: Any, context: Any = None) -> Any:  # type: ignore[override]
        timer = asyncio.TimerHandle(when, callback, args, self, context)
        due = self.began + math.ceil(round(when * 1000, 3))
        heapq.heappush(self.timers, (due, next(self.order), timer))
        return timer

    def create_task(self, coro: Any, **options: Any) -> Any:
        self.tasks.append(super().create_task(coro, **options))
        return self.tasks[-1]

    def errors(self) -> list[BaseException]:
        """What tasks have raised since the last call, if that ends the test or nobody took it."""
        if self.ready:
            return []  # One of those callbacks may be about to take an error.
        ended = [task for task in self.tasks if task.done() and not task.cancelled()]
        self.tasks = [task for task in self.tasks if not task.done()]
        untaken = [task for task in ended if task._log_traceback]
        return [
            error
            for task in ended
            if (error := task.exception()) and (task in untaken or isinstance(error, Fault))
        ]

    def start(self, coroutine: Coroutine[Any, Any, Any]) -> "asyncio.Task[Any]":
        """Runs an operation up to its first wait, as a spec expects of `f = op()`."""
        task: asyncio.Task[Any] = self.create_task(coroutine)
        outer = asyncio.current_task(self)
        if outer:
            asyncio._leave_task(self, outer)
        try:
            self.ready.pop()._run()
        finally:
            if outer:
                asyncio._enter_task(self, outer)
        return task

    def next_timer(self) -> int | None:
        while self.timers and self.timers[0][2].cancelled():
            heapq.heappop(self.timers)
        return self.timers[0][0] if self.timers else None

    def step(self) -> bool:
        """Runs one callback, or else one due timer. False when there is neither."""
        if not self.ready:
            due = self.next_timer()
            if due is None or due > self.now:
                return False
            self.ready.append(heapq.heappop(self.timers)[2])
        handle = self.ready.popleft()
        if not handle.cancelled():
            handle._run()
        return True

    def finish(self) -> None:
        """Unwinds every task now, so that none does so during a later test."""
        self.set_exception_handler(lambda _loop, _context: None)
        for _ in range(MAX_CANCEL_ROUNDS):
            if not [task for task in self.tasks if task.cancel()]:
                break
            for _ in range(len(self.ready)):
                self.step()
        asyncio._set_running_loop(None)
        self.close()
