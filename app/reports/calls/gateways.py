"""The far end of a call, behaving as Asterisk and Twilio document that they do."""

import asyncio
import base64
import json
import uuid
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, suppress
from typing import Self

import numpy as np
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed

from app.telephony import audiosocket
from asr.audio import Audio, Samples
from asr.codecs import TELEPHONE_RATE, decode_mulaw, encode_mulaw

PACKET_S = 0.02
PACKET = round(TELEPHONE_RATE * PACKET_S)

_HISS = np.random.default_rng(0).normal(0, 10 ** (-60 / 20), (50, PACKET)).astype(np.float32)
_AUDIBLE = 0.005


class Phone(ABC):
    """Sends a packet every 20 ms, of speech or of the line's hiss, and notes what it hears."""

    gateway: str

    def __init__(self) -> None:
        self.call = str(uuid.uuid4())
        self.heard: list[Samples] = []
        self.reply_starts_s: list[float] = []
        self.over = asyncio.Event()
        self._clock = asyncio.get_running_loop().time
        self._news = asyncio.Event()
        self._replying = False
        self._outgoing: deque[tuple[bytes, asyncio.Future[float] | None]] = deque()
        self._transport: asyncio.WriteTransport

    @asynccontextmanager
    async def connected(self) -> AsyncIterator[Self]:
        await self._dial()
        tasks = [asyncio.create_task(self._transmit()), asyncio.create_task(self._listen())]
        try:
            yield self
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            self.drop()

    async def say(self, audio: Audio) -> float:
        """Returns the moment of its last sample."""
        samples = audio.resampled(TELEPHONE_RATE).samples
        packets = np.pad(samples, (-len(samples) % PACKET, 0)).reshape(-1, PACKET)
        *first, last = self._packets(packets + np.resize(_HISS, packets.shape))
        sent = asyncio.get_running_loop().create_future()
        sent.add_done_callback(lambda _: self._news.set())
        self._outgoing += [*((packet, None) for packet in first), (last, sent)]
        while not sent.done() and not self.over.is_set():
            await self._wait()
        return sent.result() if sent.done() else self._clock()

    async def reply(self, number: int) -> float | None:
        """When that reply began, the greeting being 0. None if the call ended first."""
        while len(self.reply_starts_s) <= number and not self.over.is_set():
            await self._wait()
        return self.reply_starts_s[number] if number < len(self.reply_starts_s) else None

    async def quiet(self) -> None:
        while self._replying and not self.over.is_set():
            await self._wait()

    def drop(self) -> None:
        """Vanishes, with no hang-up message."""
        self._transport.abort()

    @abstractmethod
    async def press(self, key: str) -> None: ...

    @abstractmethod
    async def hang_up(self) -> None: ...

    @abstractmethod
    async def _dial(self) -> None: ...

    @abstractmethod
    def _packets(self, packets: Samples) -> list[bytes]: ...

    @abstractmethod
    async def _send(self, packet: bytes) -> None: ...

    @abstractmethod
    async def _receive(self) -> None: ...

    def _set_replying(self, replying: bool) -> None:
        if replying != self._replying:
            self._replying = replying
            if replying:
                self.reply_starts_s.append(self._clock())
            self._news.set()

    async def _wait(self) -> None:
        await self._news.wait()
        self._news.clear()

    async def _transmit(self) -> None:
        hiss, due_s = deque(self._packets(_HISS)), self._clock()
        while not self._transport.is_closing():
            hiss.rotate()
            packet, sent = self._outgoing.popleft() if self._outgoing else (hiss[0], None)
            await self._send(packet)
            if sent:
                # When it was due: if this process is late, that counts against the server.
                sent.set_result(due_s)
            due_s += PACKET_S
            await asyncio.sleep(due_s - self._clock())

    async def _listen(self) -> None:
        try:
            with suppress(ConnectionClosed):
                await self._receive()
        finally:
            self.over.set()
            self._news.set()


class AsteriskPhone(Phone):
    gateway = "asterisk"
    _END_OF_REPLY_PACKETS = 30

    def __init__(self, port: int) -> None:
        super().__init__()
        self._port = port
        self.told_to_hang_up = False

    async def press(self, key: str) -> None:
        await self._send(audiosocket.message(audiosocket.KEY, key.encode()))

    async def hang_up(self) -> None:
        await self._send(audiosocket.message(audiosocket.HANGUP))
        await self.over.wait()

    async def _dial(self) -> None:
        self._reader, self._writer = await asyncio.open_connection("127.0.0.1", self._port)
        self._transport = self._writer.transport
        await self._send(audiosocket.message(audiosocket.UUID, uuid.UUID(self.call).bytes))

    def _packets(self, packets: Samples) -> list[bytes]:
        pcm = (Audio(packet, TELEPHONE_RATE).to_pcm16() for packet in packets)
        return [audiosocket.message(audiosocket.AUDIO, payload) for payload in pcm]

    async def _send(self, packet: bytes) -> None:
        self._writer.write(packet)

    async def _receive(self) -> None:
        silent = 0
        with suppress(asyncio.IncompleteReadError, OSError):
            while (header := await self._reader.readexactly(3)) != bytes(3):
                if header != b"\x10\x01\x40":
                    raise ValueError(f"not 20 ms of sound at 8 kHz: {header.hex()}")
                payload = await self._reader.readexactly(2 * PACKET)
                self.heard.append(Audio.from_pcm16(payload, TELEPHONE_RATE).samples)
                silent = 0 if any(payload) and self.heard[-1].max() > _AUDIBLE else silent + 1
                if silent in (0, self._END_OF_REPLY_PACKETS):
                    self._set_replying(not silent)
            self.told_to_hang_up = True


class TwilioPhone(Phone):
    gateway = "twilio"

    def __init__(self, url: str, *, listens: bool = True, headers: Mapping[str, str] = {}) -> None:
        """One that never `listens` returns each mark at once, to get through a call sooner."""
        super().__init__()
        self._url, self._listens, self._headers = url, listens, headers
        self.parameters: dict[str, str] = {}
        self.clears = 0
        self._plays_until_s = 0.0
        self._marks: deque[tuple[float, str]] = deque()

    async def press(self, key: str) -> None:
        await self._socket.send(_event("dtmf", dtmf={"track": "inbound_track", "digit": key}))

    async def hang_up(self) -> None:
        with suppress(ConnectionClosed):
            await self._socket.send(_event("stop", stop={"callSid": self.call}))
        await self._socket.close()

    async def _dial(self) -> None:
        self._socket = await connect(
            self._url, additional_headers=self._headers, compression=None, proxy=None
        )
        self._transport = self._socket.transport
        start = {"streamSid": "MZ01", "callSid": self.call, "customParameters": self.parameters}
        await self._socket.send('{"event":"connected","protocol":"Call","version":"1.0.0"}')
        await self._socket.send(_event("start", start=start))

    def _packets(self, packets: Samples) -> list[bytes]:
        mulaw = encode_mulaw(Audio(packets.ravel(), TELEPHONE_RATE))
        pieces = (base64.b64encode(mulaw[at : at + PACKET]) for at in range(0, len(mulaw), PACKET))
        media = ({"track": "inbound", "payload": piece.decode()} for piece in pieces)
        return [_event("media", media=fields).encode() for fields in media]

    async def _send(self, packet: bytes) -> None:
        await self._socket.send(packet, text=True)
        while self._marks and self._marks[0][0] <= self._clock():
            await self._socket.send(_event("mark", mark={"name": self._marks.popleft()[1]}))
            self._set_replying(False)

    async def _receive(self) -> None:
        async for text in self._socket:
            message = json.loads(text)
            if message["streamSid"] != "MZ01":
                raise ValueError(f"a message for another stream: {message['streamSid']}")
            if message["event"] == "media":
                audio = decode_mulaw(base64.b64decode(message["media"]["payload"]))
                self._set_replying(True)
                self.heard.append(audio.samples)
                self._plays_until_s = max(self._plays_until_s, self._clock()) + audio.seconds
            elif message["event"] == "mark":
                self._marks.append((self._plays_until_s * self._listens, message["mark"]["name"]))
            elif message["event"] == "clear":
                self.clears, self._plays_until_s = self.clears + 1, 0.0
                self._marks = deque((0.0, name) for _, name in self._marks)
                self._set_replying(False)


def _event(name: str, **fields: object) -> str:
    return json.dumps({"event": name, "streamSid": "MZ01", **fields})
