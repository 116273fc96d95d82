"""Posts booking events to the hotel's own system, signed as Standard Webhooks prescribes."""

import base64
import binascii
import hmac
import json
import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime

import httpx

from app.settings import Settings
from app.staff import outbox
from app.storage.database import Database
from grammars.errors import InputError

log = logging.getLogger(__name__)
# httpx logs every address that it posts to, and a webhook's address often holds a token.
logging.getLogger("httpx").setLevel(logging.WARNING)

PAYLOAD_VERSION = 1
TIMEOUT_SECONDS = 10
MIN_SECRET_BYTES = 16
_BASE64_PREFIX = "whsec_"


def _real_time() -> datetime:
    # Not the settings' clock: under a frozen one no retry would ever fall due.
    return datetime.now(UTC)


@dataclass(frozen=True)
class Webhook:
    url: str = field(repr=False)
    key: bytes = field(repr=False)
    clock: Callable[[], datetime] = _real_time

    @classmethod
    def from_settings(cls, settings: Settings) -> "Webhook | None":
        """None if no address is set. Raises `InputError` for a wrong address or secret."""
        if not settings.webhook_url:
            return None
        try:
            url = httpx.URL(settings.webhook_url)
        except httpx.InvalidURL:
            url = httpx.URL()
        if url.scheme not in ("http", "https") or not url.host:
            raise InputError("SPORTELLO_WEBHOOK_URL must be an http:// or https:// address")
        return cls(settings.webhook_url, _key(settings.webhook_secret or ""))

    def deliver(self, database: Database) -> int:
        """Sends the events that are due, and returns how many were accepted."""
        delivered = 0
        while event := outbox.take_next(database, self._now()):
            try:
                status = self._post(event)
                failure = None if httpx.codes.is_success(status) else f"HTTP {status}"
            except httpx.HTTPError as error:
                status, failure = None, f"{type(error).__name__}: {error}"[:200]
            with database.write() as connection:
                if failure is None:
                    outbox.mark_delivered(connection, event, self._now())
                    delivered += 1
                else:
                    outbox.mark_failed(connection, event, failure, self._now())
                    log.warning("webhook event %d will be sent again (%s)", event.id, failure)
            if status is None:
                # The receiver is away, so the other events would each wait out the timeout too.
                break
        return delivered

    def _post(self, event: outbox.Event) -> int:
        message = {
            "version": PAYLOAD_VERSION,
            "type": event.kind,
            "timestamp": event.created_at.replace(tzinfo=UTC).isoformat(timespec="seconds"),
            "data": json.loads(event.payload),
        }
        body = json.dumps(message, ensure_ascii=False).encode()
        message_id, sent_at = f"msg_{event.code}_{event.id}", int(self.clock().timestamp())
        digest = hmac.digest(self.key, f"{message_id}.{sent_at}.".encode() + body, "sha256")
        headers = {
            "content-type": "application/json",
            "user-agent": "Sportello",
            "webhook-id": message_id,
            "webhook-timestamp": str(sent_at),
            "webhook-signature": "v1," + base64.b64encode(digest).decode(),
        }
        # Streamed, so that the answer's body is never read, however large it is.
        with httpx.stream(
            "POST", self.url, content=body, headers=headers, timeout=TIMEOUT_SECONDS
        ) as response:
            return response.status_code

    def _now(self) -> datetime:
        return self.clock().astimezone(UTC).replace(tzinfo=None)


def _key(secret: str) -> bytes:
    key = secret.encode()
    if secret.startswith(_BASE64_PREFIX):
        encoded = secret.removeprefix(_BASE64_PREFIX).rstrip("=")
        try:
            key = base64.b64decode(encoded + "=" * (-len(encoded) % 4), validate=True)
        except (binascii.Error, ValueError):
            raise InputError("SPORTELLO_WEBHOOK_SECRET must be base64 after whsec_") from None
    if len(key) < MIN_SECRET_BYTES:
        raise InputError(
            f"the webhook needs a SPORTELLO_WEBHOOK_SECRET of at least {MIN_SECRET_BYTES} bytes; "
            'make one with: echo "whsec_$(openssl rand -base64 32)"'
        )
    return key
